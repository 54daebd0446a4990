package dev.rowhouse.model.id;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;

/** A field's id, which also names its column unless that was adopted. */
public record FieldId(@JsonValue long value) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public FieldId {}

    public String key() {
        return "field_" + value;
    }

    public Sql column() {
        return Sql.of(key());
    }

    /** The column of the table or subquery that has this alias. */
    public Sql column(String alias) {
        return Sql.of(alias + "." + key());
    }

    public Sql literal() {
        return Sql.literal(value);
    }

    public RowhouseException missing() {
        return ErrorCode.ERROR_FIELD_DOES_NOT_EXIST.because("Field " + value + " does not exist, or is in the trash.");
    }

    public RowhouseException notInTable() {
        return ErrorCode.ERROR_FIELD_NOT_IN_TABLE.because("Field " + value + " is not in this table.");
    }

    @Override
    public String toString() {
        return Long.toString(value);
    }
}
