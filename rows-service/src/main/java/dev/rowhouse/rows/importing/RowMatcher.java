package dev.rowhouse.rows.importing;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.write.Cells;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Finds the rows that lines overwrite. The table's keys are read once, into an indexed temporary table, and those of
 * the lines are counted in another: so a batch costs the same at any size, and no key is held in memory.
 */
record RowMatcher(Database database, OpenTable table, ImportPlan.Match match) {

    /** It takes the lock of the table's upserts, so that simultaneous ones leave one row for a key. */
    Uni<Void> prepare() {
        if (match.keys().isEmpty()) {
            return Async.done();
        }
        Sql fill = Sql.of(
                """
                insert into pg_temp.import_row
                select key, row_number() over (partition by key order by "order", id), count(*) over (partition by key), id
                from (select ? as key, id, "order" from ? r where ?) keyed""", key(field -> field.cell("r")), table.name(), table.model().has("r"));
        return database.executeOnce(Sql.of("""
                        set local statement_timeout = '30min';
                        create temporary table import_row (key bytea, nth bigint, total bigint, id bigint) on commit drop;
                        create temporary table import_key (key bytea primary key, uses bigint, first_line bigint) on commit drop"""))
                .chain(() -> database.lock("upsert into " + table.id()))
                .chain(() -> database.execute(fill))
                .chain(() -> database.executeOnce(
                        Sql.of("create index on pg_temp.import_row (key, nth); analyze pg_temp.import_row")));
    }

    /** A bad line uses up its row too, so that the next line with its key does not take the wrong one. */
    Uni<Void> find(List<ImportedLine> batch) {
        List<ImportedLine> keyed =
                batch.stream().filter(entry -> entry.key().isPresent()).toList();
        if (match.keys().isEmpty() || keyed.isEmpty()) {
            return Async.done();
        }
        Sql query = Sql.of(
                """
                with sent as (
                    select (?)[place] as line, ? as key from jsonb_array_elements(?) with ordinality as items(sent_row_cells, place)),
                counted as (
                    insert into pg_temp.import_key as known select key, count(*), min(line) from sent group by key
                    on conflict (key) do update set uses = known.uses + excluded.uses returning *),
                numbered as (
                    select line, key, first_line, uses + 1 - row_number() over (partition by key order by line desc) as nth
                    from sent join counted using (key))
                select first_line, found.id, coalesce(found.total, 0) from numbered left join lateral (
                    select id, total from pg_temp.import_row r where r.key = numbered.key and r.nth = numbered.nth limit 1) found on true
                order by line""",
                Sql.ids(keyed.stream().map(ImportedLine::line).toList()),
                key(Cells::valueOf),
                Sql.json(keyed.stream().map(entry -> entry.key().orElseThrow()).toList()));
        return database.list(query, row -> row)
                .invoke(found -> IntStream.range(0, keyed.size()).forEach(i -> settle(keyed.get(i), found.get(i))))
                .replaceWithVoid();
    }

    private void settle(ImportedLine entry, Row found) {
        if (!match.pairOff() && found.getLong(0) != entry.line()) {
            entry.refuse(ImportedLine.WHOLE_ROW, "It has the same key as line " + found.getLong(0) + ".");
        } else if (!match.pairOff() && found.getLong(2) > 1) {
            entry.refuse(
                    ImportedLine.WHOLE_ROW,
                    "Its key matches " + found.getLong(2) + " rows of the table. Match by more fields.");
        } else {
            entry.overwrite(found.getLong(1));
        }
    }

    private Sql key(Function<Field, Sql> cell) {
        return Sql.of(
                "data.digest(array[?]::text)",
                Sql.list(match.keys().stream()
                        .map(ColumnMapping::field)
                        .map(field -> Sql.of("(?)::text", field.unlessEmpty(cell.apply(field))))));
    }
}
