package dev.rowhouse.schema.catalog;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.SourceTable;
import java.util.List;
import java.util.Map;

/**
 * Fields compiled against the catalog as it is in the open transaction.
 *
 * @param ready the fields of each table that was asked for
 * @param sources the fields of other tables that this took
 */
public record CompiledFields(Map<TableId, List<Field>> ready, List<SourceTable> sources) {
    public Field field(TableId table, FieldId id) {
        return fieldsOf(table).stream()
                .filter(field -> field.id().equals(id))
                .findFirst()
                .orElseThrow(id::missing);
    }

    public List<Field> fieldsOf(TableId table) {
        return requireNonNull(ready.get(table));
    }

    public Map<FieldId, Field> byId() {
        return ready.values().stream().flatMap(List::stream).collect(toMap(Field::id, field -> field));
    }
}
