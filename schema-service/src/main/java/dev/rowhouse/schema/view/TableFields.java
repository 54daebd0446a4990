package dev.rowhouse.schema.view;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The live fields of a view's table. */
public final class TableFields {
    private final Map<FieldId, Field> byId = new LinkedHashMap<>();

    TableFields(List<Field> fields) {
        fields.forEach(field -> byId.put(field.id(), field));
    }

    /** In the table's order. */
    public Collection<Field> all() {
        return Collections.unmodifiableCollection(byId.values());
    }

    public Optional<Field> find(FieldId id) {
        return Optional.ofNullable(byId.get(id));
    }

    public Field require(FieldId id) {
        return find(id).orElseThrow(id::notInTable);
    }
}
