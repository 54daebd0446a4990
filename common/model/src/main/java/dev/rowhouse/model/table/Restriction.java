package dev.rowhouse.model.table;

import dev.rowhouse.model.field.BlankField;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.field.RowVisibility;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one version of a table keeps from a caller. Callers with equal restrictions see the same.
 *
 * @param links for each link field that does not show all of its target
 * @param sources for each other table that computed fields look into, and that keeps something from the caller
 */
public record Restriction(
        Set<FieldId> hidden,
        Set<FieldId> readOnly,
        RowVisibility rows,
        Map<FieldId, Linked> links,
        Map<TableId, Restriction> sources) {
    public static final Restriction NONE =
            new Restriction(Set.of(), Set.of(), RowVisibility.Fixed.ALL, Map.of(), Map.of());

    /** @param named whether the linked rows' primary values may be seen */
    public record Linked(RowVisibility rows, boolean named) {
        public static final Linked ALL = new Linked(RowVisibility.Fixed.ALL, true);
        public static final Linked NOTHING = new Linked(RowVisibility.Fixed.NONE, false);
    }

    /** The number of things that it lists. */
    public int size() {
        return hidden.size()
                + readOnly.size()
                + links.size()
                + sources.values().stream().mapToInt(Restriction::size).sum();
    }

    List<Field> apply(List<Field> fields) {
        return fields.stream()
                .filter(field -> !hidden.contains(field.id()))
                .map(this::narrow)
                .toList();
    }

    private Field narrow(Field field) {
        Linked linked = links.get(field.id());
        if (linked == null) {
            return field;
        }
        Link link = field.link().orElseThrow();
        return field.with(link.showing(linked.rows(), linked.named() ? link.targetPrimary() : BlankField.INSTANCE));
    }
}
