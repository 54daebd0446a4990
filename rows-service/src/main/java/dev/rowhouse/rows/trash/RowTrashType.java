package dev.rowhouse.rows.trash;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.rows.write.TableRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Restores and destroys deleted rows. A purge works on all the items of a table at once, and not through {@link
 * TableAccess}: there is no caller, and the table may be in the trash itself, or gone.
 */
@Singleton
class RowTrashType implements TrashType {
    /** The rows that one transaction destroys, give or take a batch. */
    private static final int ROWS_AT_ONCE = 20_000;

    private final RowTrash trash;
    private final Database database;
    private final PurgeLog log;

    RowTrashType(RowTrash trash, Database database, PurgeLog log) {
        this.trash = trash;
        this.database = database;
        this.log = log;
    }

    @Override
    public String name() {
        return Deletion.ROW;
    }

    @Override
    public boolean needsParentId() {
        return true;
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return trash.restore(caller, item);
    }

    @Override
    public Uni<Integer> condemn(TrashItem item, Scope scope) {
        return condemnAll(List.of(item), scope);
    }

    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        return purgeAll(List.of(item), scope);
    }

    /** A restore deletes the same record, so exactly one of the two succeeds. */
    @Override
    public Uni<Integer> condemnAll(List<TrashItem> items, Scope scope) {
        return database.execute(Sql.of("update rows.deletion set purging = true where ?", recordsOf(items, scope)));
    }

    @Override
    public Uni<Boolean> purgeAll(List<TrashItem> items, Scope scope) {
        Sql tableExists = Sql.of(
                "select to_regclass(?) is not null", scope.table().table().text());
        return database.transaction(() -> database.one(tableExists, row -> row.getBoolean(0))
                .chain(exists -> exists ? destroy(items, scope) : deleteRecords(items, scope)));
    }

    private Uni<Boolean> destroy(List<TrashItem> items, Scope scope) {
        Sql take = Sql.of("""
                delete from rows.deletion where table_id = ? and purging and first_row_id in (
                    select first_row_id from (
                        select first_row_id,
                            sum(cardinality(row_ids)) over (order by first_row_id) - cardinality(row_ids) as earlier
                        from rows.deletion where purging and ?) counted
                    where earlier < ?)
                returning row_ids, is_batch""", scope.tableId(), recordsOf(items, scope), Sql.literal(ROWS_AT_ONCE));
        return database.list(
                        take,
                        row -> new Deletion(
                                new TableRows(scope.table(), List.of(row.getArrayOfLongs(0))), row.getBoolean(1)))
                .chain(deletions -> {
                    List<Long> ids = deletions.stream()
                            .flatMap(deletion -> deletion.ids().stream())
                            .toList();
                    return database.execute(Sql.of("select data.purge_rows(?, ?)::text", scope.tableId(), Sql.ids(ids)))
                            .chain(() -> announce(deletions, ids, scope))
                            .replaceWith(ids.size() < ROWS_AT_ONCE);
                });
    }

    /** One event has all the rows, under the first item's name, so that those who forget them work on sets too. */
    private Uni<Void> announce(List<Deletion> deletions, List<Long> ids, Scope scope) {
        return deletions.isEmpty()
                ? Async.done()
                : log.append(new Purged(deletions.get(0).item(), scope, ids));
    }

    /** The rows went with their table. */
    private Uni<Boolean> deleteRecords(List<TrashItem> items, Scope scope) {
        return database.execute(Sql.of("delete from rows.deletion where ?", recordsOf(items, scope)))
                .replaceWith(true);
    }

    private static Sql recordsOf(List<TrashItem> items, Scope scope) {
        return Sql.of(
                "table_id = ? and first_row_id in (select unnest(?))",
                scope.tableId(),
                Sql.ids(items.stream().map(TrashItem::id).toList()));
    }
}
