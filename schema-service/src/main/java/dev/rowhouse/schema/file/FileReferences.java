package dev.rowhouse.schema.file;

import dev.rowhouse.model.field.ColumnNames;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Looks in every place that can refer to a file, and strikes each file that it finds off a search's list. */
@Singleton
record FileReferences(Database database) {
    /** A statement holds its table against schema changes, so each takes only so many rows. */
    private static final Sql ROWS_AT_ONCE = Sql.literal(10_000);

    private static final Sql TABLES_AT_ONCE = Sql.literal(500);

    /** In the order in which a reference travels. */
    private static final List<Sql> OUTSIDE_CELLS = List.of(
            Sql.of("select concat(details, params, rows) from platform.event"),
            Sql.of("select text from actions.file_mentions"),
            Sql.of("select options from catalog.view"));

    /** @param cells SQL for the text of all the columns that may hold files */
    private record TableWithFiles(long oid, Sql table, Sql cells, boolean setAside) {}

    Uni<Void> markReferenced(UUID search) {
        return Async.forEach(OUTSIDE_CELLS, texts -> database.execute(markReferencedIn(search, texts)))
                .chain(() -> inAllTables(search));
    }

    /** Postgres's own catalog lists them, so the trash, snapshots and copies under way need no thought. */
    private Uni<Void> inAllTables(UUID search) {
        AtomicLong last = new AtomicLong();
        return Async.repeatUntil(() -> tablesAfter(last.get())
                .call(tables ->
                        Async.forEach(tables, table -> inTable(search, table).invoke(() -> last.set(table.oid()))))
                .map(List::isEmpty));
    }

    private Uni<List<TableWithFiles>> tablesAfter(long oid) {
        Sql query = Sql.of("""
                select c.oid::bigint, c.relname::text, array_agg(a.attname::text)
                from pg_class c join pg_attribute a on a.attrelid = c.oid and a.attnum > 0 and not a.attisdropped
                where c.relnamespace = 'data'::regnamespace and c.relkind = 'r' and c.oid > ?::bigint::oid and (
                    c.relname ~ '^table_[0-9]+$' and a.atttypid = 'jsonb'::regtype
                    or c.relname ~ '^lost_cells_[0-9]+$' and a.attname = 'before')
                group by c.oid, c.relname order by c.oid limit ?""", oid, TABLES_AT_ONCE);
        return database.list(
                query,
                row -> new TableWithFiles(
                        row.getLong(0),
                        Sql.of("data." + row.getString(1)),
                        textOf(row.getArrayOfStrings(2)),
                        row.getString(1).startsWith("lost_")));
    }

    /** Through an array, since a function takes 100 arguments at most. */
    private static Sql textOf(String[] columns) {
        return Sql.of(
                "array_to_string(array[?]::text[], '')",
                Sql.list(Stream.of(columns).map(ColumnNames::quote)));
    }

    private Uni<Void> inTable(UUID search, TableWithFiles table) {
        AtomicLong last = new AtomicLong(Long.MIN_VALUE);
        Uni<Void> scan = table.setAside()
                ? database.execute(markReferencedIn(search, Sql.of("select ? from ?", table.cells(), table.table())))
                        .replaceWithVoid()
                : Async.repeatUntil(() -> inRowsAfter(last.get(), search, table)
                        .invoke(id -> id.ifPresent(last::set))
                        .map(Optional::isEmpty));
        return scan.onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE)).recoverWithNull();
    }

    /** Gives the id of the last row that it has read. */
    private Uni<Optional<Long>> inRowsAfter(long id, UUID search, TableWithFiles table) {
        Sql query = Sql.of(
                """
                with batch as materialized (select id, ? as text from ? where id > ? order by id limit ?), struck as (?)
                select id from batch order by id desc limit 1""",
                table.cells(),
                table.table(),
                id,
                ROWS_AT_ONCE,
                markReferencedIn(search, Sql.of("select text from batch")));
        return database.find(query, row -> row.getLong(0));
    }

    /** Stored forms are nested in JSON to any depth, so a name is known by its form alone. */
    private static Sql markReferencedIn(UUID search, Sql texts) {
        return Sql.of("""
                delete from platform.unseen_attachment where search = ? and name in (
                    select word from (?) place(text), string_to_table(translate(text, '\\', ''), '"') word
                    where strpos(text, 'uploaded_at') > 0 and substr(word, 33, 1) = '_')""", search, texts);
    }
}
