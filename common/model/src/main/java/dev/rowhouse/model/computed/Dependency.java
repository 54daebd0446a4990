package dev.rowhouse.model.computed;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import java.util.stream.Stream;

/**
 * A field that a computed one reads, itself or through others.
 *
 * @param field {@link #ROWS} where only the table's rows are counted
 * @param linked whether it is read in linked rows, and not in the row itself
 * @param stamp whether it shows when, or by whom, its row was written
 */
public record Dependency(TableId table, FieldId field, boolean linked, boolean stamp) {
    public static final FieldId ROWS = new FieldId(0);

    /** What a field's cells show of other fields. For a link, that is what its target's primary field reads. */
    public static Stream<Dependency> behind(Field field) {
        return field.link()
                .map(link -> behind(link.targetPrimary()).map(Dependency::throughLink))
                .orElseGet(() -> CompiledType.of(field).stream().flatMap(computed -> computed.sources().stream()));
    }

    Dependency throughLink() {
        return new Dependency(table, field, true, stamp);
    }
}
