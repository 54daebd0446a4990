package dev.rowhouse.schema.copy;

import static dev.rowhouse.platform.event.TableEvent.Type.TABLE_CREATED;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.CopyNames;
import dev.rowhouse.schema.kind.CopySource;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.table.TableRef;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Makes a new table from another of its database. The table is built in a draft, and then moves out of it. */
@Singleton
record TableCopies(
        Database database,
        Copier copier,
        CatalogKinds kinds,
        TableChanges changes,
        DuplicateTableActionType action,
        EventLog events) {
    /** @param finish finishes the job, given the copy's scope */
    Uni<Void> copy(Job job, Scope original, Function<Scope, Uni<?>> finish) {
        return copier.copy(
                job,
                CopySource.of(original),
                draft -> copier.publish(draft, () -> show(job.caller(), draft).call(finish)));
    }

    private Uni<Scope> show(Caller caller, DraftCopy draft) {
        Scope original = draft.source().scope();
        return moveOut(draft)
                .call(table -> events.append(
                        caller, TableRef.event(TABLE_CREATED, original, table).as(table.action(action, original))))
                .map(table -> original.ofTable(table.tableId()))
                .call(copy -> kinds.each(kind -> kind.finishTableCopy(draft, copy)))
                .call(copy -> changes.raiseTablesLinkingTo(copy.table()))
                .call(() -> database.execute(Sql.of("delete from catalog.application where id = ?", draft.id())));
    }

    private Uni<UserTable> moveOut(DraftCopy draft) {
        long databaseId = draft.source().belongsTo();
        Sql siblings = Sql.of(
                "select name, position from catalog.user_table where application_id = ? and state = 'LIVE'",
                databaseId);
        return database.list(siblings, row -> new Sibling(row.getString(0), row.getInteger(1)))
                .chain(others ->
                        UserTable.liveIn(List.of(draft.id())).map(only -> place(only.get(0), databaseId, others)));
    }

    private static UserTable place(UserTable table, long databaseId, List<Sibling> others) {
        UserTable.checkCount(others.size() + 1L);
        table.applicationId = databaseId;
        table.name =
                CopyNames.free(table.name, others.stream().map(Sibling::name).toList());
        table.position = others.stream().mapToInt(Sibling::position).max().orElse(0) + 1;
        return table;
    }

    private record Sibling(String name, int position) {}
}
