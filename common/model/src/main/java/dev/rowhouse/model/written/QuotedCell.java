package dev.rowhouse.model.written;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.field.JsonValues;

/** A cell that a warning points to. */
public record QuotedCell(String quoted, long line) {
    static QuotedCell of(JsonNode cell, long line) {
        return new QuotedCell(JsonValues.quote(cell), line);
    }

    @Override
    public String toString() {
        return quoted + " on line " + line;
    }
}
