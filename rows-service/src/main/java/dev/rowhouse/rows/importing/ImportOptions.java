package dev.rowhouse.rows.importing;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.written.ColumnProfile;
import dev.rowhouse.model.written.NameLookup;
import dev.rowhouse.rows.sheet.ReadOptions;
import dev.rowhouse.rows.sheet.Survey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code options} that come with a file.
 *
 * @param types for a new table: the type of field for a column, by the column's name
 * @param fields for an existing table: the name of a column's field, or null to leave the column out
 */
record ImportOptions(
        @Nullable String name,
        ReadOptions reading,
        ObjectNode types,
        ObjectNode fields,
        List<String> match,
        boolean skipBadRows) {
    static ObjectNode parse(@Nullable String text) {
        JsonNode options;
        try {
            options = text == null || text.isBlank() ? Json.object() : Json.MAPPER.readTree(text);
        } catch (JsonProcessingException | NumberFormatException malformed) {
            throw refuse("options", "This is not valid JSON.");
        }
        if (!(options instanceof ObjectNode object) || object.toString().contains("\\u0000")) {
            throw refuse("options", "This must be a JSON object, without NUL characters.");
        }
        return object;
    }

    static ImportOptions of(JsonNode json) {
        return new ImportOptions(
                ReadOptions.optional(json, "name", input -> JsonValues.filledText(input, Limits.NAME_LENGTH)),
                ReadOptions.of(json),
                requireNonNullElse(ReadOptions.optional(json, "types", ImportOptions::byColumn), Json.object()),
                requireNonNullElse(ReadOptions.optional(json, "fields", ImportOptions::byColumn), Json.object()),
                requireNonNullElse(ReadOptions.optional(json, "match", ImportOptions::names), List.of()),
                Boolean.TRUE.equals(ReadOptions.optional(json, "skip_bad_rows", JsonValues::bool)));
    }

    static RowhouseException refuse(String option, String sentence) {
        return Problems.at(option, new InvalidValueException(sentence));
    }

    /** The values of an option that goes by column, by the columns that they are for. */
    static Map<ColumnProfile, JsonNode> byColumn(String option, ObjectNode values, Survey survey) {
        Map<ColumnProfile, JsonNode> found = new HashMap<>();
        values.forEachEntry((name, value) -> found.put(
                NameLookup.find(name, survey.columns(), ColumnProfile::name)
                        .orElseThrow(() -> refuse(option, "The file has no column \"" + name + "\".")),
                value));
        return found;
    }

    /** Refuses what would be ignored for this kind of table. */
    ImportOptions forTable(boolean exists) {
        if (!exists && (!match.isEmpty() || !fields.isEmpty())) {
            throw refuse(match.isEmpty() ? "fields" : "match", "This is for importing into a table that exists.");
        }
        if (exists && !types.isEmpty()) {
            throw refuse("types", "This is for a new table. An existing table's fields have their types.");
        }
        return this;
    }

    /** The file's name without its ending, unless another is given. */
    String tableName(String fileName) {
        String stem = fileName.replaceFirst("\\.\\w{1,6}$", "").strip();
        return requireNonNullElse(name, stem.isEmpty() ? "Table" : stem);
    }

    private static ObjectNode byColumn(JsonNode input) {
        if (input instanceof ObjectNode values
                && values.valueStream().allMatch(value -> value.isTextual() || value.isNull())) {
            return values;
        }
        throw new InvalidValueException("This must be an object with a text for each column that it names.");
    }

    private static List<String> names(JsonNode input) {
        List<JsonNode> items = input.isTextual() ? List.of(input) : JsonValues.items(input);
        if (items.size() > Limits.FIELDS_PER_CONSTRAINT) {
            throw new InvalidValueException("Rows are matched by " + Limits.FIELDS_PER_CONSTRAINT + " fields at most.");
        }
        return items.stream()
                .map(item -> JsonValues.filledText(item, Limits.NAME_LENGTH))
                .toList();
    }
}
