package dev.rowhouse.platform.permission;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import java.util.Set;

/**
 * Of a table's rows, only those exist for a user in which a field names them.
 *
 * @param fieldType the field's type when the rule was made
 */
public record RowRule(long fieldId, String fieldType, long userId) {
    /** The types of field that a rule can rest on. */
    public static final Set<String> FIELD_TYPES = Set.of("created_by", "multiple_collaborators");

    /**
     * Holds for the rows that exist for the user: none, if the field has been deleted or converted.
     *
     * @param table with all its live fields, since the rule's own may be hidden
     * @param row the alias of the table in the query
     */
    public Sql condition(TableModel table, String row) {
        return table.field(new FieldId(fieldId))
                .filter(field -> field.type().name().equals(fieldType))
                .map(field -> field.holdsAny(row, Sql.of("array[?]::bigint[]", Sql.literal(userId))))
                .map(names -> Sql.of("(?)", names))
                .orElse(Sql.FALSE);
    }
}
