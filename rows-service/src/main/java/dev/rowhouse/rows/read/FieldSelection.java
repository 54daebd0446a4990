package dev.rowhouse.rows.read;

import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowShape;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that a listing asks for with {@code include} and {@code exclude}. Unknown ones are ignored. */
public record FieldSelection(
        FieldNaming naming,
        @Nullable String include,
        @Nullable String exclude) {
    /** @param joined cells that stand in for those of some link fields */
    RowShape shapeFor(OpenTable table, Map<FieldId, RowShape.Cell> joined) {
        if (include == null && exclude == null && joined.isEmpty()) {
            return table.shape(naming);
        }
        return new RowShape(among(table.model().fields()).stream()
                .map(field ->
                        Optional.ofNullable(joined.get(field.id())).orElseGet(() -> RowShape.Cell.of(field, naming)))
                .toList());
    }

    public List<Field> among(List<Field> fields) {
        Set<String> included = keys(include);
        Set<String> excluded = keys(exclude);
        return fields.stream()
                .filter(field -> (included.isEmpty() || isIn(included, field)) && !isIn(excluded, field))
                .toList();
    }

    private boolean isIn(Set<String> keys, Field field) {
        return keys.contains(naming.keyOf(field))
                || (naming == FieldNaming.BY_ID && keys.contains(field.id().toString()));
    }

    private static Set<String> keys(@Nullable String list) {
        return list == null ? Set.of() : Set.copyOf(CommaList.split(list));
    }
}
