package dev.rowhouse.schema.kind;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.permission.Scope;
import java.util.List;

/** One database on its way into an export, with the ids of the tables that the caller sees. */
public record DatabaseExport(WorkspaceExportRun run, Scope scope, List<Long> tables, ObjectNode json) {}
