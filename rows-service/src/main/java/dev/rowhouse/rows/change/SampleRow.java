package dev.rowhouse.rows.change;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.RowStates;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.rows.table.Recording;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes up the cells of a webhook's test call. None comes from a real row, since tests go to all sorts of places. */
final class SampleRow {
    private static final String TEXT = "Sample";
    private static final String IDENTIFIER = "00000000-0000-4000-8000-000000000000";

    /** A field gets the first that it takes. The addresses and numbers are reserved for examples. */
    private static final List<String> TEXTS = List.of(
            TEXT, "https://example.com/", "sample@example.com", "+1 202 555 0100", "192.0.2.1", "2001:db8::1", "S");

    private SampleRow() {}

    /** @param user its author, and whom its cells name */
    static Recording fill(Recording blank, List<Field> fields, long user) {
        String now = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        ObjectNode row = blank.rows().get(0).deepCopy();
        row.put("created_on", now)
                .put("updated_on", now)
                .put("created_by", user)
                .put("updated_by", user);
        List<Field> stored = fields.stream().filter(Field::hasColumn).toList();
        stored.forEach(field -> row.put(field.id().key(), storedForm(field, user)));
        return new Recording(stored.stream().map(Recording::mark).collect(toSet()), List.of(row), null, Map.of());
    }

    /** A link shows only rows that exist, so its item is added afterwards. */
    static void addLinks(RowStates shown, Reader reader) {
        List<String> keys = reader.fields().stream()
                .filter(field -> field.is(Trait.LINK) && !field.is(Trait.COMPUTED))
                .map(field -> reader.naming() == FieldNaming.BY_NAME
                        ? field.name()
                        : field.id().key())
                .toList();
        for (JsonNode row : shown.created()) {
            ObjectNode item = Json.object().put("id", 0).put("value", TEXT).set("order", row.get("order"));
            keys.forEach(key -> ((ObjectNode) row).putArray(key).add(item));
        }
    }

    private static @Nullable String storedForm(Field field, long user) {
        if (field.is(Trait.READ_ONLY)) {
            return field.type().columnType(field).equals("uuid") ? IDENTIFIER : field.is(Trait.QUANTITY) ? "1" : null;
        }
        if (field.is(Trait.CHOICE) || field.is(Trait.PEOPLE)) {
            List<Long> ids = field.is(Trait.PEOPLE)
                    ? List.of(user)
                    : field.get(Choices.OPTION).all().stream()
                            .limit(1)
                            .map(Choices.Choice::id)
                            .toList();
            return field.is(Trait.LIST)
                    ? IdList.format(ids)
                    : ids.stream().findFirst().map(String::valueOf).orElse(null);
        }
        return inputs(field)
                .flatMap(input -> parse(input, field).stream())
                .findFirst()
                .orElse(field.type().emptyValue());
    }

    private static Stream<JsonNode> inputs(Field field) {
        if (field.is(Trait.SECRET) || field.is(Trait.FILES)) {
            return Stream.empty();
        }
        if (field.is(Trait.BOOLEAN)) {
            return Stream.of(BooleanNode.TRUE);
        }
        if (field.is(Trait.DATE)) {
            LocalDate today = LocalDate.now(ZoneOffset.UTC);
            return Stream.of(today + "T12:00:00Z", today.toString()).map(TextNode::valueOf);
        }
        if (field.is(Trait.QUANTITY)) {
            return Stream.of(IntNode.valueOf(field.is(Trait.DURATION) ? 3_600 : 1));
        }
        return TEXTS.stream().map(TextNode::valueOf);
    }

    private static Optional<String> parse(JsonNode input, Field field) {
        try {
            return Optional.ofNullable(field.type().parse(input, field));
        } catch (InvalidValueException refused) {
            return Optional.empty();
        }
    }
}
