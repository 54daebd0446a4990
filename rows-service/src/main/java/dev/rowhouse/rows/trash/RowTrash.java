package dev.rowhouse.rows.trash;

import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_CREATED;
import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_DELETED;
import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.field.RowVisibility;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.action.TrashTarget;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.rows.read.RowCounts;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import dev.rowhouse.rows.table.TableAccess;
import dev.rowhouse.rows.write.RowEvents;
import dev.rowhouse.rows.write.RowWriter;
import dev.rowhouse.rows.write.TableRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Moves rows into and out of the trash. A trashed row stays in its table, with its id and its place. */
@Singleton
public record RowTrash(
        TableAccess tables, RowWriter writer, RowCounts counts, Database database, OthersWork othersWork) {
    public Uni<Void> trash(Caller caller, Deletion deletion, @Nullable Action action) {
        return tables.inTransaction(
                caller,
                Operation.DELETE_ROW,
                deletion.table(),
                table -> othersWork
                        .holdLinksTo(Scope.of(table.model()))
                        .chain(() -> lockAndName(table, deletion.ids()))
                        .call(() ->
                                othersWork.protect(caller, TrashTarget.rows(Scope.of(table.model()), deletion.ids())))
                        .call(() -> recordDeletion(deletion))
                        .map(names -> listing(table.model(), deletion, names))
                        .chain(change -> setTrashed(
                                table,
                                deletion,
                                true,
                                event(ROWS_DELETED, table, deletion).as(action).with(change))));
    }

    /** Restores exactly this deletion, and fails if it has been restored already. */
    public Uni<Void> restore(Caller caller, Deletion deletion) {
        return restore(caller, deletion.item(), Sql.of("row_ids = ?", Sql.ids(deletion.ids())));
    }

    Uni<Void> restore(Caller caller, TrashItem item) {
        return restore(caller, item, Sql.TRUE);
    }

    private Uni<Void> restore(Caller caller, TrashItem item, Sql condition) {
        TableId id = new TableId(requireNonNull(item.parentId()));
        boolean batch = item.type().equals(Deletion.BATCH);
        Function<OpenTable, Sql> deleteRecord =
                table -> Sql.of("""
        delete from rows.deletion
        where table_id = ? and first_row_id = ? and is_batch = ? and not purging and ? and ? returning row_ids""", id.value(), item.id(), batch, condition, allVisible(table));
        return tables.inTransaction(
                caller,
                Operation.RESTORE_ROW,
                id,
                table -> database.find(deleteRecord.apply(table), row -> List.of(row.getArrayOfLongs(0)))
                        .map(ids -> new Deletion(new TableRows(id, ids.orElseThrow(item::missing)), batch))
                        .chain(deletion -> setTrashed(
                                table,
                                deletion,
                                false,
                                event(ROWS_CREATED, table, deletion).with(TrashChange.restored(item)))));
    }

    /** SQL for whether the caller sees every row of a {@code rows.deletion}. If not, it does not exist for them. */
    static Sql allVisible(OpenTable table) {
        RowVisibility sight = table.model().restriction().rows();
        return sight.isAll()
                ? Sql.TRUE
                : Sql.of(
                        "not exists (select from ? r where r.id = any(deletion.row_ids) and (?) is not true)",
                        table.name(),
                        sight.includes("r"));
    }

    /** The names are for the trash, which decides who may read them. */
    private Uni<List<String>> lockAndName(OpenTable table, List<Long> ids) {
        Sql query = Sql.of(
                """
                select id, left(coalesce(?, ''), ?) from (
                    select * from ? order by id for no key update) r
                order by "order", id""",
                table.model().whole().primaryField().displayText("r"),
                Sql.literal(Limits.NAME_LENGTH),
                table.rows(ids));
        return database.list(query, row -> row).map(rows -> {
            if (rows.size() < ids.size()) {
                throw table.missingRows(RowIds.without(
                        ids, rows.stream().map(row -> row.getLong(0)).toList()));
            }
            return rows.stream().map(row -> row.getString(1)).toList();
        });
    }

    /** Replaces a record that is left over from rows which plain SQL brought back. */
    private Uni<Integer> recordDeletion(Deletion deletion) {
        return database.execute(
                Sql.of("""
                insert into rows.deletion (table_id, first_row_id, row_ids, is_batch) values (?, ?, ?, ?)
                on conflict (table_id, first_row_id) do update set row_ids = excluded.row_ids, is_batch = excluded.is_batch, purging = false""", deletion.table().value(), deletion.item().id(), Sql.ids(deletion.ids()), deletion.batch()));
    }

    private Uni<Void> setTrashed(OpenTable table, Deletion deletion, boolean trashed, Event event) {
        Sql steps = Sql.of(
                "written as (update ? t set trashed = ? where ? returning ?)",
                table.name(),
                trashed,
                RowIds.among("id", deletion.ids()),
                RowWriter.returning(table));
        return writer.write(table, steps, event, RowShape.NO_FIELDS)
                .map(written -> written.orElseThrow(() -> table.missingRows(deletion.ids())))
                .invoke(() -> counts.noteChange(table.id()))
                .replaceWithVoid();
    }

    private static TrashChange listing(TableModel model, Deletion deletion, List<String> names) {
        String name = deletion.batch()
                ? names.size() + (names.size() == 1 ? " row" : " rows")
                : Long.toString(deletion.item().id());
        return TrashChange.trashed(deletion.item(), Scope.of(model), name, model.name(), names);
    }

    private static Event event(RowEvent.Type type, OpenTable table, Deletion deletion) {
        return RowEvents.of(type, table, Sql.of("'row_ids', ?", Sql.ids(deletion.ids())));
    }
}
