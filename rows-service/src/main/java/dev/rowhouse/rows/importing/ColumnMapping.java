package dev.rowhouse.rows.importing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.rows.sheet.Line;
import dev.rowhouse.rows.write.Cells;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A column, and the field that it goes into or is compared with. */
final class ColumnMapping {
    private final int place;
    private final String label;
    private final Field field;
    private final UnaryOperator<JsonNode> reader;
    private final boolean readOnly;
    private final boolean required;
    private final @Nullable String blank;

    /**
     * @param label what a report calls it
     * @param reader turns a cell that is not empty into what the API takes
     */
    ColumnMapping(int place, String label, Field field, UnaryOperator<JsonNode> reader) {
        this.place = place;
        this.label = label;
        this.field = field;
        this.reader = reader;
        this.readOnly = field.is(Trait.READ_ONLY);
        this.required = field.required();
        this.blank = readOnly ? null : blankOf(field);
    }

    int place() {
        return place;
    }

    String label() {
        return label;
    }

    Field field() {
        return field;
    }

    JsonNode read(Line line) {
        JsonNode cell = line.cell(place);
        return cell.isNull() ? cell : reader.apply(cell);
    }

    /** Adds the line's cell in its stored form. Throws {@link InvalidValueException} if the field cannot hold it. */
    void put(Line line, Cells cells) {
        JsonNode input = read(line);
        if (field.type().keepsCell(input)) {
            return;
        }
        String stored = input.isNull() ? blank : parse(input);
        if (required && field.isEmpty(stored)) {
            throw InvalidValueException.required();
        }
        cells.put(field.id(), stored);
    }

    /** A field that Rowhouse fills is only ever compared with. */
    private @Nullable String parse(JsonNode input) {
        if (!readOnly) {
            return field.type().parse(input, field);
        }
        return input.isNumber()
                ? Long.toString(JsonValues.id(input))
                : field.type().parseSought(input.asText(), field);
    }

    private static @Nullable String blankOf(Field field) {
        try {
            return field.type().parse(NullNode.instance, field);
        } catch (InvalidValueException neverNull) {
            return field.type().emptyValue();
        }
    }
}
