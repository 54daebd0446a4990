package dev.rowhouse.model.field;

import dev.rowhouse.model.sql.Sql;
import org.jspecify.annotations.Nullable;

/** A field with its type looked up and its options checked. */
public record Field(FieldId id, String name, FieldType type, boolean primary, Options options) {
    public <T extends @Nullable Object> T get(Option<T> option) {
        return options.get(option);
    }

    public Sql columnType() {
        return Sql.of(type.columnType(this));
    }

    /** Turns an expression that gives a stored form into a value of this field's column. */
    public Sql fromStoredForm(Sql text) {
        return Sql.of("(?)::?", text, columnType());
    }

    public Sql displayText(String alias) {
        return type.displayText(id.column(alias), this);
    }

    /** Equal for two versions of a field exactly when a stored form means the same in both. */
    public String storage() {
        return type.name() + " " + type.columnType(this);
    }
}
