package dev.rowhouse.rows.write;

import static dev.rowhouse.platform.event.RowEvent.Type.ROWS_UPDATED;
import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the cells that were sent and no others, so two people can edit one row at once. */
@Singleton
public record RowUpdates(RowIntake intake, RowWriter writer, LinkWriter links, Database database) {
    public Uni<FoundRows> update(Caller caller, TableId id, List<Long> rowIds, SentRows sent, Action action) {
        return intake.accept(
                caller,
                Operation.UPDATE_ROW,
                id,
                sent,
                false,
                (table, rows) -> write(table, Cells.byId(rowIds, rows), sent.replyShape(table), action)
                        .map(written -> sent.reply(table, written, rowIds)));
    }

    /** All or nothing. Needs a transaction if the cells include links, or additions and removals. */
    Uni<FoundRows> write(OpenTable table, Map<Long, Cells> rows, RowShape shape, @Nullable Action action) {
        List<Field> fields = Cells.fieldsIn(rows.values(), table.model().whole());
        Event event = RowEvents.of(
                        ROWS_UPDATED, table, RowEdit.members(table.model().whole(), fields))
                .as(action);
        return applyEdits(table, rows)
                .chain(() -> replaceLinks(table, rows))
                .chain(oldLinks -> writer.rewrite(table, steps(table, fields, rows, oldLinks), event, shape))
                .call(written -> written.isEmpty() ? failAsMissing(table, rows.keySet()) : Async.done());
    }

    /** Locks live rows in the order of their ids, so that two batches cannot deadlock. */
    Uni<Void> lock(OpenTable table, Set<Long> ids) {
        return database.execute(Sql.of("select id from ? order by id for no key update", table.rows(ids)))
                .chain(locked -> locked < ids.size() ? failAsMissing(table, ids) : Async.done());
    }

    /** The cells are read in a statement of their own, which sees the work of whoever held the lock before. */
    private Uni<?> applyEdits(OpenTable table, Map<Long, Cells> rows) {
        List<Field> edited = Cells.editedIn(rows.values());
        if (edited.isEmpty()) {
            return Async.done();
        }
        Problems problems = new Problems();
        return lock(table, rows.keySet())
                .chain(() -> links.read(table, edited, rows.keySet()))
                .invoke(present -> present.forEach((id, cells) ->
                        requireNonNull(rows.get(id)).applyEdits(field -> cells.get(field.id()), problems)))
                .invoke(problems::throwIfAny);
    }

    /** Gives the link cells as they were, for the event, and so with the links that the caller does not see. */
    private Uni<Map<Long, Cells>> replaceLinks(OpenTable table, Map<Long, Cells> rows) {
        List<Field> written = LinkWriter.linksIn(rows.values(), table.model().whole());
        return written.isEmpty()
                ? Async.item(Map.of())
                : lock(table, rows.keySet())
                        .chain(() -> links.read(table, written, rows.keySet()))
                        .call(() -> links.write(table, rows));
    }

    private static Sql steps(OpenTable table, List<Field> fields, Map<Long, Cells> rows, Map<Long, Cells> oldLinks) {
        Sql oldCells = Sql.each(
                fields,
                field -> field.hasColumn()
                        ? Sql.of(", ?", field.column())
                        : Sql.of(
                                ", (select ?) -> id::text ->> '?' as ?",
                                Sql.json(oldLinks),
                                field.id().literal(),
                                field.column()));
        return Sql.of(
                """
                old as (
                    select id, "order", updated_on, updated_by, (select ?) -> id::text as sent_row_cells?
                    from ? r where ? and ? and ? order by id for no key update),
                written as (
                    update ? t set updated_on = now(), updated_by = ?? from old
                    where t.id = old.id and ? and (select count(*) from old) = ?
                    returning ?)""",
                Sql.json(rows),
                oldCells,
                table.name(),
                RowIds.among("id", rows.keySet()),
                table.model().has("r"),
                table.guard(),
                table.name(),
                table.caller().userId(),
                Sql.each(fields, RowUpdates::assignment),
                RowIds.among("t.id", rows.keySet()),
                rows.size(),
                RowWriter.returning(table));
    }

    private static Sql assignment(Field field) {
        return !field.hasColumn()
                ? Sql.EMPTY
                : Sql.of(
                        ", ? = case when ? then ? else ? end",
                        field.column(),
                        Cells.isWritten(field),
                        Cells.valueOf(field),
                        field.column("t"));
    }

    private Uni<Void> failAsMissing(OpenTable table, Set<Long> ids) {
        return database.list(Sql.of("select id from ?", table.rows(ids)), row -> row.getLong(0))
                .map(found -> RowIds.without(ids, found))
                .chain(missing -> Async.failure(table.missingRows(missing.isEmpty() ? ids : missing)));
    }
}
