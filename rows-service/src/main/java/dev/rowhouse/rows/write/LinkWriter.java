package dev.rowhouse.rows.write;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.RowIds;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Writes link cells to their join tables. */
@Singleton
record LinkWriter(Database database) {
    static List<Field> linksIn(Collection<Cells> rows, TableModel model) {
        return Cells.fieldsIn(rows, model, field -> field.link().isPresent());
    }

    /** A new row has no links to lose, so they are part of its insert, unless it takes a target from a trashed row. */
    static boolean takesSeveralStatements(Field field, boolean newRows) {
        return field.link().filter(link -> !newRows || link.targetIsSingle()).isPresent();
    }

    /** A {@code with} query that links the new rows, which are {@code written} and have their links as a column. */
    static Sql addingStep(Field field) {
        Sql sent = Sql.of("select id as near, unnest(?) as far from written", field.column());
        return Sql.of(
                "pairs_? as (?)",
                field.id().literal(),
                add(field.link().orElseThrow().joinTable(), sent));
    }

    /** Comes before the {@link #addingStep}. */
    Uni<Void> freeTargets(OpenTable table, List<Cells> newRows) {
        List<Field> fields = Cells.fieldsIn(newRows, table.model(), field -> takesSeveralStatements(field, true));
        return Async.forEach(fields, field -> {
            List<Long> targets = newRows.stream()
                    .flatMap(row -> IdList.parse(row.get(field.id())).stream())
                    .toList();
            return database.execute(freeTargets(table, field.link().orElseThrow(), targets));
        });
    }

    /** The present cells of these fields. */
    Uni<Map<Long, Cells>> read(OpenTable table, List<Field> links, Set<Long> rowIds) {
        Sql query = Sql.of(
                "select id? from ? r where ?",
                Sql.each(links, link -> Sql.of(", ?::text", link.cell("r"))),
                table.name(),
                RowIds.among("id", rowIds));
        return database.list(query, row -> row)
                .map(rows -> rows.stream().collect(toMap(row -> row.getLong(0), row -> cellsOf(row, links))));
    }

    /** Replaces cells, in a transaction that holds the rows. */
    Uni<Void> write(OpenTable table, Map<Long, Cells> rows) {
        return Async.forEach(linksIn(rows.values(), table.model()), field -> write(table, field, rows))
                .onFailure()
                .transform(failure -> Violations.explain(failure, table.model()));
    }

    private Uni<Integer> write(OpenTable table, Field field, Map<Long, Cells> rows) {
        Link link = field.link().orElseThrow();
        List<Long> written = rows.keySet().stream()
                .filter(id -> requireNonNull(rows.get(id)).has(field.id()))
                .toList();
        List<Long> far = rows.values().stream()
                .flatMap(cells -> IdList.parse(cells.get(field.id())).stream())
                .toList();
        Sql sent = pairs(rows, cells -> IdList.parse(cells.get(field.id())));
        return database.execute(removeOthers(link, written, sent, untouched(field, rows)))
                .call(() -> link.targetIsSingle() ? database.execute(freeTargets(table, link, far)) : Async.done())
                .chain(() -> database.execute(add(link.joinTable(), sent)));
    }

    /** A query for each row's id as {@code near}, with each of its targets as {@code far}. */
    private static Sql pairs(Map<Long, Cells> rows, Function<Cells, Collection<Long>> targets) {
        List<Long> near = new ArrayList<>();
        List<Long> far = new ArrayList<>();
        rows.forEach((id, cells) -> targets.apply(cells).forEach(target -> {
            near.add(id);
            far.add(target);
        }));
        return Sql.of("select * from unnest(?, ?) as sent(near, far)", Sql.ids(near), Sql.ids(far));
    }

    /**
     * SQL for whether a pair is in a cell that was sent as additions and removals, and is not among the removals. The
     * row's lock does not keep out links made from the other end, so such a cell is never written whole.
     */
    private static Sql untouched(Field field, Map<Long, Cells> rows) {
        JoinTable pairs = field.link().orElseThrow().joinTable();
        List<Long> edited = rows.entrySet().stream()
                .filter(row -> row.getValue().edit(field.id()).isPresent())
                .map(Map.Entry::getKey)
                .toList();
        return edited.isEmpty()
                ? Sql.FALSE
                : Sql.of(
                        "(pair.? = any(?) and (pair.?, pair.?) not in (?))",
                        pairs.near(),
                        Sql.ids(edited),
                        pairs.near(),
                        pairs.far(),
                        pairs(
                                rows,
                                cells -> cells.edit(field.id())
                                        .map(ListEdit::removedIds)
                                        .orElse(Set.of())));
    }

    /**
     * A link to a hidden row stays. So does one to a trashed row, to return with it, unless the cell takes one row only and
     * has been given another.
     */
    private static Sql removeOthers(Link link, List<Long> rowIds, Sql sent, Sql untouched) {
        JoinTable pairs = link.joinTable();
        Sql replaced = link.single() ? Sql.of("? in (select near from sent)", pairs.near()) : Sql.FALSE;
        Sql stays = Sql.of(
                "case when linked.trashed and ? then false else (?) is not true or ? end",
                replaced,
                link.visibility().includesLive(Link.ROW),
                untouched);
        return Sql.of(
                """
                with sent as (?)
                delete from ? pair where ? = any(?) and not exists (select from sent where (near, far) = (?, ?))
                    and not exists (select from ? linked where linked.id = pair.? and ?)""",
                sent,
                pairs.name(),
                pairs.near(),
                Sql.ids(rowIds),
                pairs.near(),
                pairs.far(),
                link.target().table(),
                pairs.far(),
                stays);
    }

    /** A trashed row gives up its claim on a row that can be linked only once. */
    private static Sql freeTargets(OpenTable table, Link link, List<Long> targets) {
        JoinTable pairs = link.joinTable();
        return Sql.of(
                "delete from ? pair where ? = any(?) and not exists (select from ? own where own.id = pair.? and not own.trashed)",
                pairs.name(),
                pairs.far(),
                Sql.ids(targets),
                table.name(),
                pairs.near());
    }

    /** In the same order from either side, so that two writers do not wait for each other. */
    private static Sql add(JoinTable pairs, Sql sent) {
        return Sql.of(
                "insert into ? (?, ?) ? order by ? on conflict (source_id, target_id) do nothing",
                pairs.name(),
                pairs.near(),
                pairs.far(),
                sent,
                Sql.of(pairs.reversed() ? "far, near" : "near, far"));
    }

    private static Cells cellsOf(Row row, List<Field> links) {
        Cells cells = new Cells();
        for (int i = 0; i < links.size(); i++) {
            cells.put(links.get(i).id(), row.getString(i + 1));
        }
        return cells;
    }
}
