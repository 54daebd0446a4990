package dev.rowhouse.model.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.link.JoinTable;
import org.jspecify.annotations.Nullable;

/**
 * A field as it is sent between services.
 *
 * @param unique whether it has the constraint {@code unique_with_empty}
 */
public record FieldDefinition(
        FieldId id,
        String name,
        String type,
        boolean primary,
        boolean unique,
        ObjectNode options,
        @Nullable LinkDefinition link) {
    public FieldDefinition with(ObjectNode otherOptions, @Nullable LinkDefinition otherLink) {
        return new FieldDefinition(id, name, type, primary, unique, otherOptions, otherLink);
    }

    /** @param targetIsSingle whether the related field takes one row at most */
    public record LinkDefinition(JoinTable joinTable, boolean targetIsSingle, FieldDefinition targetPrimary) {}
}
