package dev.rowhouse.rows.write;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import dev.rowhouse.rows.table.RowShape;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs a write and appends its event in one statement, so that they commit together in one round trip. */
@Singleton
public record RowWriter(Database database, EventLog events) {
    /** What the write's {@code returning} clause lists, for the table under the alias {@code t}. */
    public static Sql returning(OpenTable table) {
        return Sql.of(
                "t.id, t.\"order\", t.created_on, t.updated_on, t.created_by, t.updated_by?",
                Sql.each(
                        table.model().whole().fields(),
                        field -> field.hasColumn() ? Sql.of(", ?", field.column("t")) : Sql.EMPTY));
    }

    /**
     * @param steps the {@code with} queries that write; the one named {@code written} returns the rows
     * @param event appended only if there are any; its details may read the steps
     */
    public Uni<FoundRows> write(OpenTable table, Sql steps, Event event, RowShape shape) {
        return run(table, steps, event.withRows(table.recording(false)), shape, () -> shape);
    }

    /** For steps that write links too. The statement cannot see those, so {@code written} has them as columns. */
    Uni<FoundRows> insert(OpenTable table, Sql steps, Event event, Function<OpenTable, RowShape> shape) {
        OpenTable recorded = table.asRecorded();
        return run(
                table,
                steps,
                event.withRows(recorded.recording(false)),
                shape.apply(recorded),
                () -> shape.apply(table));
    }

    /** For steps of which one, {@code old}, has the rows' order and stamps as they were. */
    Uni<FoundRows> rewrite(OpenTable table, Sql steps, Event event, RowShape shape) {
        return run(table, steps, event.withRows(table.recording(true)), shape, () -> shape);
    }

    /** @param stored the same shape, for rows that are read from the table */
    private Uni<FoundRows> run(OpenTable table, Sql steps, Event event, RowShape shape, Supplier<RowShape> stored) {
        Sql statement = Sql.of("""
                with ?, event as (? where exists (select from written))
                select ? from written r order by r."order", r.id""", steps, EventLog.insert(table.caller(), event), shape.columns());
        return FoundRows.once(database, statement, shape)
                .onFailure()
                .transform(failure -> Violations.explain(failure, table.model()))
                .invoke(events::announce)
                .chain(written -> table.model().looksIntoItself()
                        ? readAgain(table, written, stored.get())
                        : Async.item(written));
    }

    /**
     * A statement does not see its own writes, so a cell that looks up one of these rows was worked out from the old one.
     * A write that has committed stands, so no failure here may fail the request, or have it tried again.
     */
    private Uni<FoundRows> readAgain(OpenTable table, FoundRows written, RowShape shape) {
        if (written.isEmpty() || shape.equals(RowShape.NO_FIELDS)) {
            return Async.item(written);
        }
        Sql query = Sql.of(
                "select ? from ? r where ? and ? order by r.\"order\", r.id",
                shape.columns(),
                table.name(),
                RowIds.among("id", written.ids()),
                table.guard());
        return FoundRows.once(database, query, shape)
                .map(found -> found.rows().size() == written.rows().size() ? found : written)
                .onFailure(failure -> !database.inTransaction())
                .recoverWithItem(written);
    }
}
