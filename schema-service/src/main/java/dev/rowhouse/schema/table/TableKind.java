package dev.rowhouse.schema.table;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.archive.TableOutline;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.kind.CatalogKind;
import dev.rowhouse.schema.kind.DatabaseImport;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.PurgeSet;
import dev.rowhouse.schema.kind.TableExport;
import dev.rowhouse.schema.kind.TableImport;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
@Priority(110)
record TableKind(Database database) implements CatalogKind {
    private static final String CATALOG_TABLE = "user_table";
    private static final String FIELD_RULES = "field_rules";

    @Override
    public List<String> catalogTables() {
        return List.of(CATALOG_TABLE);
    }

    @Override
    public List<Sql> startCopy(DraftCopy draft) {
        Scope scope = draft.source().scope();
        Sql tables = Sql.of(
                "select id, id from catalog.user_table where application_id = ? and state = 'LIVE' and ?",
                scope.databaseId(),
                draft.source().isTable() ? Sql.of("id = ?", scope.tableId()) : Sql.TRUE);
        return List.of(
                draft.allocate(IdKind.TABLE, tables),
                draft.copyRows(IdKind.TABLE, CATALOG_TABLE, Sql.of("'application_id', ?::bigint", draft.id())));
    }

    @Override
    public Uni<?> exportTable(TableExport table) {
        UserTable stored = table.stored();
        table.json().put("id", stored.id).put("name", stored.name).put("order", stored.position);
        return Async.done();
    }

    @Override
    public List<String> tableKeys() {
        return List.of(FIELD_RULES);
    }

    @Override
    public void planImport(DatabaseImport into) {
        UserTable.checkCount(into.outline().tables().size());
        into.outline().tables().forEach(table -> into.plan(IdKind.TABLE, table.id(), table));
    }

    @Override
    public Uni<?> startImport(DatabaseImport into) {
        return Async.forEach(
                into.batches(),
                batch -> into.insert(
                        CATALOG_TABLE,
                        batch.stream().map(table -> row(into, table)).toList()));
    }

    @Override
    public Uni<?> importTables(DatabaseImport into, List<TableImport> tables) {
        return Async.forEach(tables, table -> table.read(FIELD_RULES).invoke(rules -> noteLosses(table, rules)));
    }

    @Override
    public Uni<?> purge(PurgeSet purged) {
        return database.execute(Sql.of("""
                with raised as (update catalog.user_table set version = greatest(version + 1, ?) where id = any(?))
                delete from catalog.user_table where id = any(?)""", UserTable.clock(), purged.tablesOfFields(), purged.tableIds()));
    }

    private static ObjectNode row(DatabaseImport into, TableOutline table) {
        return Json.object()
                .put("id", into.idOf(table).value())
                .put("application_id", into.scope().databaseId())
                .put("name", table.name())
                .put("position", table.order())
                .put("state", TrashState.LIVE.name())
                .put("version", UserTable.clock())
                .put("default_order", "[]");
    }

    /** Only Baserow's exports have these. */
    private static void noteLosses(TableImport table, JsonNode fieldRules) {
        if (table.outline().synced()) {
            table.warnings()
                    .add(
                            "The table's data sync was left out. It has the rows that it had, and can be edited like any other.");
        }
        if (!fieldRules.isEmpty()) {
            table.warnings().add("The table's field rules, such as date dependencies, were left out.");
        }
    }
}
