package dev.rowhouse.rows.sheet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.JsonValues;

/** A cell that a warning points to. */
public record Example(String quoted, long line) {
    static Example of(JsonNode cell, long line) {
        return new Example(JsonValues.quote(cell), line);
    }

    @Override
    public String toString() {
        return quoted + " on line " + line;
    }
}
