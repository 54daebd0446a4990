package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.storage.LockBatches;
import dev.rowhouse.schema.view.ViewFieldListener;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Destroys tables with all that belongs to them: their cells, fields, views and constraints, the links that lead to
 * them, and what their conversions set aside. It looks at no state, so the tables must be out of everyone's reach. Each
 * batch is one transaction, which leaves the catalog and the data in step wherever a crash falls.
 */
@Singleton
public final class TablePurge {
    /** A wait that passes one second makes autovacuum give way. */
    private static final Sql LIMITS = Sql.of("set local lock_timeout = '5s'; set local statement_timeout = '5min'");

    private final Database database;
    private final TableChanges changes;
    private final ViewFieldListener views;
    private final PurgeLog log;

    TablePurge(Database database, TableChanges changes, ViewFieldListener views, PurgeLog log) {
        this.views = views;
        this.database = database;
        this.changes = changes;
        this.log = log;
    }

    /** For tables of the scope's database. Those that are gone already are passed over. No transaction may be open. */
    public Uni<Void> purge(Scope scope, List<Long> tableIds) {
        return LockBatches.fitting(database)
                .chain(batches -> batches.run(tableIds, batch -> database.transaction(() -> purgeBatch(scope, batch))));
    }

    private Uni<Void> purgeBatch(Scope scope, List<Long> tableIds) {
        Sql tables = Sql.ids(tableIds);
        return changes.lockDatabase(scope)
                .chain(() -> changes.requireNotBeingCopied(scope))
                .chain(() -> database.executeOnce(LIMITS))
                .chain(() -> database.execute(Sql.of("select data.stop_indexing(id)::text from unnest(?) id", tables)))
                .chain(() -> dropStorage(tables))
                .chain(() -> deleteFields(scope, tables))
                .call(lost -> Async.inTurn(lost, this::forgetInViews))
                .chain(log::append)
                .chain(() -> deleteTables(scope, tables))
                .chain(log::append);
    }

    private Uni<Void> dropStorage(Sql tables) {
        Sql names = Sql.of("""
                with conversion as (delete from catalog.conversion where id in (?) returning id, join_table_id)
                select 'data.table_' || unnest(?)
                union select 'data.lost_cells_' || id from conversion
                union select 'data.link_' || join_table_id from (
                    select join_table_id from conversion union select join_table_id from (?) field) joined
                where join_table_id is not null""", conversionsOf(tables), tables, fieldsOf(tables));
        return database.list(names, row -> Sql.of(row.getString(0)))
                .chain(found -> database.executeOnce(Sql.of("drop table if exists ?", Sql.list(found.stream()))));
    }

    private Uni<Void> forgetInViews(Purged link) {
        return views.forgetField(
                link.scope().ofTable(link.scope().table()),
                new FieldId(link.item().id()));
    }

    /** Gives the links that other tables have lost, unless their whole database is going. */
    private Uni<List<Purged>> deleteFields(Scope scope, Sql tables) {
        Sql delete = Sql.of("""
                with gone as (delete from catalog.field where id in (select id from (?) field) returning id, table_id),
                lost as (
                    select gone.* from gone join catalog.user_table t on t.id = table_id
                    join catalog.application a on a.id = application_id
                    where table_id <> all(?) and a.state <> 'PURGING'),
                raised as (
                    update catalog.user_table set version = greatest(version + 1, ?)
                    where id in (select table_id from lost))
                select id, table_id from lost""", fieldsOf(tables), tables, UserTable.clock());
        return database.list(
                delete,
                row -> Purged.of(
                        new TrashItem("field", row.getLong(0), null),
                        new Scope(scope.workspaceId(), scope.databaseId(), row.getLong(1), row.getLong(0))));
    }

    private Uni<List<Purged>> deleteTables(Scope scope, Sql tables) {
        Sql delete = Sql.of("""
                with views as (delete from catalog.view where table_id = any(?)),
                constraints as (delete from catalog.table_constraint where table_id = any(?)),
                counts as (delete from data.row_count where table_id = any(?))
                delete from catalog.user_table where id = any(?) returning id""", tables, tables, tables, tables);
        return database.list(delete, row -> new TableId(row.getLong(0)))
                .map(gone -> gone.stream()
                        .map(table -> Purged.of(TableTrashType.item(table), scope.ofTable(table)))
                        .toList());
    }

    /** In any state: live, trashed, suspended, or detached from the link whose other end they were. */
    private static Sql fieldsOf(Sql tables) {
        return Sql.of(
                "select id, join_table_id from catalog.field where table_id = any(?) or linked_table_id = any(?)",
                tables,
                tables);
    }

    /** Those of the fields, and those of former links to the tables, which can never be undone now. */
    private static Sql conversionsOf(Sql tables) {
        return Sql.of("""
                select id from catalog.conversion where field_id in (select id from (?) field)
                union select id from catalog.conversion
                where join_table_id is not null and (before #>> '{options, link_row_table_id}')::bigint = any(?)""", fieldsOf(tables), tables);
    }
}
