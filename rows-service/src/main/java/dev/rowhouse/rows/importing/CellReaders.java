package dev.rowhouse.rows.importing;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.type.date.DateOptions;
import dev.rowhouse.model.type.date.IsoDates;
import dev.rowhouse.model.written.ColumnProfile;
import dev.rowhouse.model.written.DateOrder;
import dev.rowhouse.model.written.NameLookup;
import dev.rowhouse.model.written.NumberTally;
import dev.rowhouse.model.written.WrittenDate;
import dev.rowhouse.model.written.WrittenNumber;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's cells, as people write them, into what the API takes for a field. */
final class CellReaders {
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    /** From 1927 to 2173. A number outside is more likely a year, or digits without their dashes. */
    private static final int FIRST_SERIAL = 10_000;

    private static final int LAST_SERIAL = 99_999;
    private static final Set<String> MORE_YES =
            Set.of("x", "✓", "✔", "ja", "wahr", "oui", "vrai", "sí", "si", "verdadero");
    private static final Set<String> MORE_NO = Set.of("nein", "nee", "falsch", "non", "faux", "falso");
    private static final Pattern ADDRESS = Pattern.compile("<([^<>]+)>$");

    private final Spellings spellings;
    private final Map<String, Long> members;

    /** @param members users' ids by their email addresses and names, in lower case */
    CellReaders(Spellings spellings, Map<String, Long> members) {
        this.spellings = spellings;
        this.members = members;
    }

    static boolean takesNumbers(Field field) {
        return field.is(Trait.QUANTITY) && !field.is(Trait.DURATION);
    }

    /** The reader is given no empty cells. It throws {@link InvalidValueException}. */
    UnaryOperator<JsonNode> of(ColumnProfile column, Field field, boolean rounding) {
        if (takesNumbers(field)) {
            return numbers(column, field, rounding);
        }
        if (field.is(Trait.DATE)) {
            return dates(column, field);
        }
        if (field.is(Trait.BOOLEAN)) {
            return CellReaders::flag;
        }
        if (field.is(Trait.SECRET)) {
            // An export says only that a password is set, which is to leave it as it is.
            return cell -> cell.asText().equalsIgnoreCase("true") ? BooleanNode.TRUE : text(cell);
        }
        UnaryOperator<JsonNode> item = item(field);
        return field.is(Trait.LIST)
                ? cell -> Json.MAPPER
                        .createArrayNode()
                        .addAll(items(cell, field).stream().map(item).toList())
                : item;
    }

    /** A number is a text too, so that it is never taken for the id of an option or a row. */
    static JsonNode text(JsonNode cell) {
        return cell.isTextual()
                ? cell
                : TextNode.valueOf(cell.isNumber() ? cell.decimalValue().toPlainString() : cell.asText());
    }

    /** The texts in a list of JSON, or between commas. */
    static List<JsonNode> items(JsonNode cell) {
        String text = text(cell).textValue();
        return jsonList(text).orElseGet(() -> JsonValues.items(TextNode.valueOf(text)));
    }

    private static List<JsonNode> items(JsonNode cell, Field field) {
        boolean one =
                field.link().filter(Link::single).isPresent() && !cell.asText().matches("(?s)[\"\\[].*");
        return one ? List.of(text(cell)) : items(cell);
    }

    private static Optional<List<JsonNode>> jsonList(String text) {
        try {
            return text.startsWith("[") && text.endsWith("]")
                    ? Optional.of(Json.MAPPER
                            .readTree(text)
                            .valueStream()
                            .map(item -> text(item.has("value") ? item.get("value") : item))
                            .toList())
                    : Optional.empty();
        } catch (JsonProcessingException | NumberFormatException onlyBrackets) {
            return Optional.empty();
        }
    }

    private UnaryOperator<JsonNode> item(Field field) {
        if (field.is(Trait.CHOICE)) {
            List<Choices.Choice> options = field.get(Choices.OPTION).all();
            Set<String> exact = options.stream().map(Choices.Choice::value).collect(toSet());
            Map<String, String> loose = options.stream()
                    .collect(toMap(
                            option -> NameLookup.loosely(option.value()),
                            Choices.Choice::value,
                            (first, second) -> first));
            return cell -> {
                String text = text(cell).textValue();
                return TextNode.valueOf(
                        exact.contains(text) ? text : loose.getOrDefault(NameLookup.loosely(text), text));
            };
        }
        if (field.is(Trait.PEOPLE)) {
            return this::member;
        }
        return CellReaders::text;
    }

    private UnaryOperator<JsonNode> numbers(ColumnProfile column, Field field, boolean rounding) {
        char mark = spellings.mark(column);
        JsonNode options = field.options().toJson();
        String prefix = options.path("number_prefix").asText("");
        String suffix = options.path("number_suffix").asText("");
        int places = options.path("number_decimal_places").asInt();
        boolean oneUnit = column.numbers(mark).withCommonUnit().isPresent();
        return cell -> {
            if (ColumnProfile.isPlaceholder(cell)) {
                return NullNode.instance;
            }
            WrittenNumber number = cell.isTextual()
                    ? WrittenNumber.read(without(prefix, suffix, cell.textValue()), mark)
                    : WrittenNumber.read(cell, mark);
            if (number == null) {
                throw new InvalidValueException(
                        JsonValues.quote(cell) + " is not a number with \"" + mark + "\" as its decimal mark.");
            }
            if (number.hasUnit() && !oneUnit) {
                throw new InvalidValueException(
                        JsonValues.quote(cell) + " has a unit that other numbers in the column do not.");
            }
            BigDecimal value = NumberTally.tidy(number.value());
            return DecimalNode.valueOf(
                    rounding && value.scale() > places ? value.setScale(places, RoundingMode.HALF_UP) : value);
        };
    }

    private static String without(String prefix, String suffix, String text) {
        if (prefix.isEmpty() && suffix.isEmpty()) {
            return text;
        }
        int sign = text.startsWith("-") ? 1 : 0;
        String start =
                text.startsWith(prefix, sign) ? text.substring(0, sign) + text.substring(sign + prefix.length()) : text;
        return (start.endsWith(suffix) ? start.substring(0, start.length() - suffix.length()) : start).strip();
    }

    /** A time without an offset is on the field's own clock. */
    private UnaryOperator<JsonNode> dates(ColumnProfile column, Field field) {
        DateOrder order = spellings.order(column);
        char mark = spellings.mark(column);
        boolean timed = DateOptions.hasTime(field);
        ZoneId zone = DateOptions.zoneId(field);
        return cell -> {
            if (ColumnProfile.isPlaceholder(cell)) {
                return NullNode.instance;
            }
            WrittenDate date =
                    Optional.ofNullable(WrittenDate.read(cell.asText())).orElseGet(() -> serial(cell, mark));
            LocalDate day = date.day(order);
            if (day == null) {
                throw new InvalidValueException(JsonValues.quote(cell) + " is not on the calendar"
                        + (date.fixed() == null ? " when read " + order.inWords() + "." : "."));
            }
            if (!timed && date.hasTime()) {
                throw new InvalidValueException(
                        JsonValues.quote(cell) + " has a time, which the field does not include.");
            }
            return TextNode.valueOf(
                    timed ? IsoDates.readInstant(day + date.time(), zone).toString() : day.toString());
        };
    }

    private static WrittenDate serial(JsonNode cell, char mark) {
        WrittenNumber number = WrittenNumber.read(cell, mark);
        double days = number == null || number.hasUnit() ? 0 : number.value().doubleValue();
        if (days < FIRST_SERIAL || days > LAST_SERIAL) {
            throw new InvalidValueException(JsonValues.quote(cell) + " is not a date.");
        }
        return requireNonNull(WrittenDate.read(
                DAY_ZERO.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds()))
                        .toString()));
    }

    private static JsonNode flag(JsonNode cell) {
        String word = cell.asText().toLowerCase(Locale.ROOT);
        return BooleanNode.valueOf(MORE_YES.contains(word) || (!MORE_NO.contains(word) && JsonValues.bool(cell)));
    }

    private JsonNode member(JsonNode item) {
        Matcher address = ADDRESS.matcher(item.asText());
        Long id = members.get((address.find() ? address.group(1) : item.asText()).toLowerCase(Locale.ROOT));
        if (id == null) {
            throw new InvalidValueException(
                    JsonValues.quote(item) + " is not the name or the email address of one member of this workspace.");
        }
        return LongNode.valueOf(id);
    }
}
