package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.UserTable;
import java.util.List;
import java.util.Set;

/**
 * One table on its way into an export. The kind of fields fills in the last two, for the kinds that follow it.
 *
 * @param fields those that the export has
 * @param withCells those whose cells go into the rows
 */
public record TableExport(
        WorkspaceExportRun run,
        Scope scope,
        UserTable stored,
        Warnings warnings,
        TransferProgress progress,
        ObjectNode json,
        Set<FieldId> fields,
        List<Field> withCells) {}
