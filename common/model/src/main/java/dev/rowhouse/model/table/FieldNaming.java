package dev.rowhouse.model.table;

import dev.rowhouse.model.field.Field;

/** How a request spells fields: {@code field_12}, or by name when it sets {@code user_field_names}. */
public enum FieldNaming {
    BY_ID,
    BY_NAME;

    public String keyOf(Field field) {
        return this == BY_NAME ? field.name() : field.id().key();
    }
}
