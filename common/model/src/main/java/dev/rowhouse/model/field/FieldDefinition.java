package dev.rowhouse.model.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A field as it is sent between services.
 *
 * @param unique whether it has the constraint {@code unique_with_empty}
 * @param columnName null unless the column was adopted, and so has a name of someone else's choosing
 */
public record FieldDefinition(
        FieldId id,
        String name,
        String type,
        boolean primary,
        boolean unique,
        ObjectNode options,
        @Nullable LinkDefinition link,
        @Nullable String columnName) {

    /** The column's name, safe to splice into SQL. */
    public Sql column() {
        return columnName == null ? Sql.of(id.key()) : ColumnNames.quote(columnName);
    }

    public FieldDefinition with(ObjectNode otherOptions, @Nullable LinkDefinition otherLink) {
        return new FieldDefinition(id, name, type, primary, unique, otherOptions, otherLink, columnName);
    }

    /** @param targetIsSingle whether the related field takes one row at most */
    public record LinkDefinition(JoinTable joinTable, boolean targetIsSingle, FieldDefinition targetPrimary) {}
}
