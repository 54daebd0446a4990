package dev.rowhouse.model.id;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;

/** A table's id, and the only source of its name in SQL. */
public record TableId(@JsonValue long value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public TableId {}

    public Sql table() {
        return Sql.of("data.table_" + value);
    }

    public Sql literal() {
        return Sql.literal(value);
    }

    public RowhouseException missing() {
        return ErrorCode.ERROR_TABLE_DOES_NOT_EXIST.because("Table " + value + " does not exist, or is in the trash.");
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
