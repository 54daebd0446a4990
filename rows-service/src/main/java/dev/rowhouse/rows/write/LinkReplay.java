package dev.rowhouse.rows.write;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.IdList;
import dev.rowhouse.model.field.JoinTable;
import dev.rowhouse.model.field.Link;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.rows.table.RowIds;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Brings the link cells of a recorded edit up to date. An edit records all of a cell's links, and since then some of the
 * linked rows may have gone to the trash or been purged; others the caller may never have seen.
 */
@Singleton
record LinkReplay(Database database) {
    /** The changes of one link field: with what its cells should show now, and what to write to them. */
    Uni<List<RowEdit.CellChange>> update(Field field, List<RowEdit.CellChange> changes) {
        Link link = field.link().orElseThrow();
        Set<Long> mentioned = changes.stream()
                .flatMap(change -> Stream.of(change.before(), change.after()))
                .flatMap(cell -> IdList.parse(cell).stream())
                .collect(toSet());
        Sql query = Sql.of(
                "select id, trashed, (?) is true from ? linked where id = any(?)",
                link.visibility().includes(Link.ROW),
                link.target().table(),
                Sql.ids(mentioned));
        return database.list(query, row -> row)
                .map(rows -> rows.stream().collect(toMap(row -> row.getLong(0), LinkReplay::stateOf)))
                .map(states -> changes.stream()
                        .map(change -> update(field, change, states))
                        .toList());
    }

    /** Writing a cell spares its links to trashed rows. Those that the edit made must go, or a restore would show them. */
    Uni<Integer> unlink(Field field, List<RowEdit.CellChange> changes) {
        List<Long> near = new ArrayList<>();
        List<Long> far = new ArrayList<>();
        for (RowEdit.CellChange change : changes) {
            for (long target : RowIds.without(IdList.parse(change.before()), IdList.parse(change.after()))) {
                near.add(change.rowId());
                far.add(target);
            }
        }
        JoinTable pairs = field.link().orElseThrow().joinTable();
        return database.execute(Sql.of(
                "delete from ? where (?, ?) in (select * from unnest(?, ?))",
                pairs.name(),
                pairs.near(),
                pairs.far(),
                Sql.ids(near),
                Sql.ids(far)));
    }

    private static RowEdit.CellChange update(Field field, RowEdit.CellChange change, Map<Long, RowState> states) {
        Function<@Nullable String, Map<RowState, List<Long>>> sorted =
                cell -> IdList.parse(cell).stream().collect(groupingBy(id -> states.getOrDefault(id, RowState.PURGED)));
        Map<RowState, List<Long>> before = sorted.apply(change.before());
        Map<RowState, List<Long>> after = sorted.apply(change.after());
        if (!Objects.equals(before.get(RowState.HIDDEN), after.get(RowState.HIDDEN))) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "The cell in \"" + field.name() + "\" was linked to a row that you can no longer see.");
        }
        List<Long> wanted = Stream.of(RowState.LIVE, RowState.TRASHED)
                .flatMap(kind -> after.getOrDefault(kind, List.of()).stream())
                .toList();
        return new RowEdit.CellChange(
                change.rowId(),
                field.id(),
                IdList.format(before.getOrDefault(RowState.LIVE, List.of())),
                IdList.format(wanted));
    }

    private static RowState stateOf(Row row) {
        if (!row.getBoolean(2)) {
            return RowState.HIDDEN;
        }
        return row.getBoolean(1) ? RowState.TRASHED : RowState.LIVE;
    }

    private enum RowState {
        LIVE,
        TRASHED,
        HIDDEN,
        PURGED
    }
}
