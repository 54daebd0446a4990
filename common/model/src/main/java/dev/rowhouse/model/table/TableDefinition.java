package dev.rowhouse.model.table;

import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.model.view.ViewDefinition;
import java.util.List;

/** A live table's metadata at one version, as schema-service publishes it and Redis keeps it. */
public record TableDefinition(
        TableId id,
        long version,
        String name,
        long databaseId,
        long workspaceId,
        List<FieldDefinition> fields,
        List<UniqueTogether> constraints,
        List<FieldOrder> defaultOrder,
        List<ViewDefinition> views,
        List<SourceTable> sources) {
    /** For a table none of whose cells is worked out from another table. */
    public TableDefinition(
            TableId id,
            long version,
            String name,
            long databaseId,
            long workspaceId,
            List<FieldDefinition> fields,
            List<UniqueTogether> constraints,
            List<FieldOrder> defaultOrder,
            List<ViewDefinition> views) {
        this(id, version, name, databaseId, workspaceId, fields, constraints, defaultOrder, views, List.of());
    }
}
