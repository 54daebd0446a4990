package dev.rowhouse.schema.kind;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.archive.JsonFile;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.copy.IdKind;
import dev.rowhouse.schema.transfer.Blueprint;

/**
 * One database on its way in.
 *
 * @param scope its draft
 */
public record DatabaseImport(ImportRun run, Scope scope, JsonFile file, Blueprint blueprint, Warnings warnings) {
    public IdMap ids() {
        return blueprint.ids();
    }

    public TableId idOf(TableOutline table) {
        return new TableId(ids().get(IdKind.TABLE, table.id()));
    }

    public Warnings warnings(TableOutline table) {
        return warnings.in(table.name());
    }
}
