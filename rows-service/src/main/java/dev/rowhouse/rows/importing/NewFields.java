package dev.rowhouse.rows.importing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.written.ColumnProfile;
import dev.rowhouse.model.written.DateOrder;
import dev.rowhouse.model.written.NumberTally;
import dev.rowhouse.model.written.Tally;
import dev.rowhouse.rows.sheet.Line;
import dev.rowhouse.rows.sheet.Lines;
import dev.rowhouse.rows.sheet.Sheet;
import dev.rowhouse.rows.sheet.Survey;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses the field for each column of a file. A column is text unless another type holds all of it. */
final class NewFields {
    private static final List<String> TYPES = List.of(
            "text",
            "long_text",
            "number",
            "boolean",
            "date",
            "email",
            "url",
            "phone_number",
            "single_select",
            "multiple_select",
            "rating",
            "duration",
            "ip_address");

    private static final List<String> COLORS = List.of(
            "light-blue",
            "light-green",
            "light-orange",
            "light-red",
            "light-purple",
            "light-cyan",
            "light-yellow",
            "light-gray");
    private static final Pattern NAME_OF_CODES = Pattern.compile(
            "(?i)(?:.*[^a-z])?(?:(?:tele)?phone|telefon|tel|mobile|fax|zip|zipcode|plz|post(?:al)?.?code)(?:[ _.]*(?:no|nr|number|code))?\\.?");

    private final Survey survey;
    private final Spellings spellings;
    private final Map<ColumnProfile, JsonNode> asked;
    private final List<String> warnings;

    NewFields(Survey survey, Spellings spellings, ImportOptions options, List<String> warnings) {
        this.survey = survey;
        this.spellings = spellings;
        this.asked = ImportOptions.byColumn("types", options.types(), survey);
        this.warnings = warnings;
    }

    /** Reads the file again if a column is to be a select. */
    List<ObjectNode> bodies() throws IOException {
        Map<ColumnProfile, ObjectNode> bodies = new LinkedHashMap<>();
        survey.columns().forEach(column -> bodies.put(column, body(column)));
        Map<ColumnProfile, ObjectNode> selects = new HashMap<>(bodies);
        selects.values().removeIf(body -> !body.required("type").asText().endsWith("_select"));
        if (!selects.isEmpty()) {
            addChoices(selects);
        }
        return List.copyOf(bodies.values());
    }

    private ObjectNode body(ColumnProfile column) {
        JsonNode given = asked.getOrDefault(column, NullNode.instance);
        if (!given.isNull() && !TYPES.contains(given.asText())) {
            throw ImportOptions.refuse(
                    "types", "The type of \"" + column.name() + "\" must be one of " + Json.write(TYPES) + ".");
        }
        String type = given.isNull() ? detect(column) : given.asText();
        ObjectNode body = Json.object().put("name", column.name()).put("type", type);
        return switch (type) {
            case "number" -> number(column, body);
            case "date" ->
                body.put(
                                "date_format",
                                (column.dates().isAllYearFirst() ? DateOrder.YMD : spellings.order(column)).format())
                        .put(
                                "date_include_time",
                                column.dates().hasTime()
                                        || column.numbers(spellings.mark(column))
                                                        .places()
                                                > 0);
            case "duration" -> body.put("duration_format", "h:mm:ss");
            default -> body;
        };
    }

    private String detect(ColumnProfile column) {
        NumberTally numbers = column.numbers(spellings.mark(column));
        Tally dates = column.dates().in(spellings.order(column));
        if (column.isBoolean()) {
            return "boolean";
        }
        if (dates.fitsAll()) {
            return "date";
        }
        if (numbers.fitsAll()) {
            return areQuantities(column, numbers) ? "number" : "text";
        }
        numbers.exception()
                .filter(cell -> !numbers.areCodes())
                .ifPresent(cell -> keptAsText(column, cell + " is not a number like the others"));
        dates.exception().ifPresent(cell -> keptAsText(column, cell + " is not a date like the others"));
        return column.textType();
    }

    /** What a workbook has beyond ten places is nearly always left from a division, so that is rounded. */
    private boolean areQuantities(ColumnProfile column, NumberTally numbers) {
        if (numbers.areCodes()
                || (numbers.places() == 0
                        && NAME_OF_CODES.matcher(column.name()).matches())) {
            return false;
        }
        if (numbers.withCommonUnit().isEmpty()) {
            return keptAsText(column, "its numbers have different units");
        }
        if (numbers.tooFine().isPresent() && !survey.found().format().equals("xlsx")) {
            return keptAsText(
                    column,
                    numbers.tooFine().get() + " has more decimal places than the " + NumberTally.MOST_PLACES
                            + " that a number field holds");
        }
        if (numbers.mayBeDays()) {
            warnings.add("\"" + column.name()
                    + "\" was read as numbers. If they are a spreadsheet's dates, make it a date in the option types.");
        }
        return true;
    }

    private boolean keptAsText(ColumnProfile column, String cause) {
        warnings.add(
                "\"" + column.name() + "\" was kept as text, because " + cause + ". The option types changes that.");
        return false;
    }

    private ObjectNode number(ColumnProfile column, ObjectNode body) {
        NumberTally numbers = column.numbers(spellings.mark(column));
        numbers.tooFine()
                .ifPresent(cell -> warnings.add("In \"" + column.name() + "\", numbers such as " + cell
                        + " were rounded to " + NumberTally.MOST_PLACES
                        + " decimal places. To keep every digit, make it text in the option types."));
        numbers.withCommonUnit()
                .ifPresent(number -> body.put("number_prefix", number.prefix()).put("number_suffix", number.suffix()));
        return body.put("number_decimal_places", numbers.places()).put("number_negative", true);
    }

    private void addChoices(Map<ColumnProfile, ObjectNode> selects) throws IOException {
        Map<ColumnProfile, Set<String>> values = new HashMap<>();
        selects.keySet().forEach(column -> values.put(column, new LinkedHashSet<>()));
        try (Lines lines = survey.open()) {
            for (Line line = lines.next(); line != null; line = lines.next()) {
                for (Map.Entry<ColumnProfile, ObjectNode> select : selects.entrySet()) {
                    collect(
                            line.cell(select.getKey().place()),
                            select.getValue(),
                            requireNonNull(values.get(select.getKey())));
                }
            }
        }
        selects.forEach((column, body) -> {
            ArrayNode options = body.putArray(Choices.OPTION.key());
            for (String value : requireNonNull(values.get(column))) {
                options.add(Json.object()
                        .put("id", -1 - options.size())
                        .put("value", value)
                        .put("color", COLORS.get(options.size() % COLORS.size())));
            }
        });
    }

    /** A text that is too long for an option gets none, and so its row is reported. */
    private static void collect(JsonNode cell, ObjectNode body, Set<String> values) {
        if (cell.isNull()) {
            return;
        }
        boolean several = body.required("type").asText().equals("multiple_select");
        (several ? CellReaders.items(cell) : List.of(CellReaders.text(cell)))
                .stream()
                        .map(item -> item.asText().strip())
                        .filter(text -> text.length() <= Limits.NAME_LENGTH)
                        .forEach(values::add);
        if (values.size() > Limits.SELECT_OPTIONS) {
            throw Sheet.unreadable(body.required("name") + " has more than " + Limits.SELECT_OPTIONS
                    + " different values, which is all that a select holds.");
        }
    }
}
