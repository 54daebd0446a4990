package dev.rowhouse.rows.read;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.table.FieldNaming;
import java.util.List;
import java.util.Optional;

/**
 * The fields that a request may name. One that it may not is unknown, like one that does not exist.
 *
 * @param columns those of the {@link RowColumns} that it may filter by
 */
record NamedFields(List<Field> all, List<Field> columns, FieldNaming naming) {
    /** By its name where the request uses names, and always as {@code field_12}. */
    Optional<Field> find(String key) {
        return all.stream()
                .filter(field -> naming.keyOf(field).equals(key))
                .findFirst()
                .or(() -> byKey(key));
    }

    Optional<Field> byKey(String key) {
        return all.stream().filter(field -> field.id().key().equals(key)).findFirst();
    }

    Optional<Field> fieldOrColumn(String key) {
        return find(key)
                .or(() -> columns.stream()
                        .filter(column -> column.name().equals(key))
                        .findFirst());
    }
}
