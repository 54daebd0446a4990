package dev.rowhouse.schema.moving.importing;

/**
 * One database on its way in.
 *
 * @param scope its draft
 */
record Arrival(Import run, Scope scope, JsonFile file, Blueprint blueprint, Warnings warnings) {
    IdMap ids() {
        return blueprint.ids();
    }

    TableId idOf(TableOutline table) {
        return new TableId(ids().get(IdKind.TABLE, table.id()));
    }

    Warnings warnings(TableOutline table) {
        return warnings.in(table.name());
    }
}
