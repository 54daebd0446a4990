package dev.rowhouse.model.table;

import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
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
        List<SourceTable> sources) {}
