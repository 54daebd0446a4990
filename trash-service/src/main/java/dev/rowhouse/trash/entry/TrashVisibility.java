package dev.rowhouse.trash.entry;

import dev.rowhouse.model.change.VisibleTrash;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps from a caller the entries of what is hidden from them: databases, tables, fields, rows, and rows' names. */
@Singleton
record TrashVisibility(Database database, ServiceClient services) {
    static final ScopeColumns COLUMNS =
            new ScopeColumns("application_id", "table_id", "(case when item_type = 'field' then item_id else 0 end)");

    private static final Sql IS_ROWS = Sql.of("parent_item_id <> 0");
    private static final VisibleTrash NOTHING = new VisibleTrash(false, List.of(), false);

    /** Narrows a condition on entries to those that the caller may see. */
    Uni<Sql> narrow(Caller caller, Visibility visibility, Sql condition) {
        Sql visible = Sql.allOf(List.of(condition, visibility.sees(COLUMNS)));
        if (visibility.rowRules().isEmpty()) {
            return Async.item(visible);
        }
        Sql ruledTables = Sql.of(
                "select distinct table_id from trash.entry where ? and ? and table_id = any(?)",
                visible,
                IS_ROWS,
                Sql.ids(visibility.rowRules().keySet()));
        return database.list(ruledTables, row -> row.getLong(0))
                .chain(tables ->
                        Async.mapEach(tables, table -> rowsOf(caller, table).map(rows -> exceptHidden(table, rows))))
                .map(rules -> Sql.of("? and ?", visible, Sql.allOf(rules)));
    }

    /** The tables among these entries whose rows' names the caller may not read. */
    Uni<Set<Long>> withHiddenNames(Caller caller, Visibility visibility, List<TrashEntry> entries) {
        Set<Long> hidden = new HashSet<>();
        List<Long> tables = entries.stream()
                .filter(entry -> entry.names != null && !visibility.unrestricted())
                .map(entry -> entry.tableId)
                .distinct()
                .toList();
        return Async.forEach(tables, table -> rowsOf(caller, table).map(rows -> rows.names() || hidden.add(table)))
                .replaceWith(hidden);
    }

    /** rows-service cannot look into a table that is in the trash itself, and what cannot be checked stays hidden. */
    private Uni<VisibleTrash> rowsOf(Caller caller, long table) {
        return services.get(caller, Service.ROWS, VisibleTrash.path(new TableId(table)), VisibleTrash.class)
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code().status() < 500)
                .recoverWithItem(NOTHING);
    }

    private static Sql exceptHidden(long table, VisibleTrash rows) {
        return rows.all()
                ? Sql.TRUE
                : Sql.of("not (? and table_id = ?) or item_id = any(?)", IS_ROWS, table, Sql.ids(rows.itemIds()));
    }
}
