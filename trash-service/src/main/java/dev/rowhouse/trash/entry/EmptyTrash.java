package dev.rowhouse.trash.entry;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.Deletions;
import dev.rowhouse.trash.purge.PermanentDeletion;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Empties a range of the trash of all that the caller sees there and has the right to destroy. */
@Singleton
record EmptyTrash(
        Database database,
        Permissions permissions,
        TrashAccess access,
        TrashVisibility visibleEntries,
        PermanentDeletion permanentDeletion,
        Deletions deletions) {
    /**
     * Conditions on entries.
     *
     * @param seen those that the caller's listing has
     * @param chosen those to condemn
     */
    private record Plan(Sql seen, Sql chosen) {
        /** The chosen entries, and the visible ones that they take along. */
        Sql lost() {
            return Sql.of(
                    "(?) and ((?) or workspace_id in (?) or application_id in (?) or table_id in (?))",
                    seen,
                    chosen,
                    chosenItems("workspace"),
                    chosenItems("application"),
                    chosenItems("table"));
        }

        private Sql chosenItems(String type) {
            return Sql.of("select item_id from trash.entry where item_type = ? and (?)", type, chosen);
        }
    }

    Uni<EmptyingPreview> count(Caller caller, TrashRange range) {
        return plan(caller, range).chain(plan -> database.one(countOf(plan), EmptyTrash::emptying));
    }

    /** With a receipt, only the entries that it counted go. */
    Uni<Void> empty(Caller caller, TrashRange range, Optional<EmptyingPreview.Receipt> receipt) {
        return plan(caller, range)
                .chain(plan -> receipt.map(given -> counted(plan, given)).orElseGet(() -> Async.item(plan.chosen())))
                .chain(condition -> permanentDeletion.condemn(caller, condition));
    }

    private Uni<Plan> plan(Caller caller, TrashRange range) {
        return access.open(caller, range)
                .chain(() -> entryOfWorkspace(range))
                .chain(entry -> entry.isPresent()
                        ? inTrashedWorkspace(caller, range, entry.get())
                        : inLiveWorkspace(caller, range));
    }

    private static Sql countOf(Plan plan) {
        return Sql.of("""
                with lost as materialized (
                    select id, replace(item_type, 'rows', 'row') as type, coalesce(cardinality(names), 1) as items
                    from trash.entry where ?)
                select ?, (select count(*) from trash.entry where ?) - count(*),
                    (select coalesce(json_object_agg(type, items), '{}')::text
                        from (select type, sum(items) as items from lost group by 1) by_type)
                from lost""", plan.lost(), EmptyingPreview.Receipt.COLUMNS, plan.seen());
    }

    private static EmptyingPreview emptying(Row row) {
        Map<String, Long> items = new TreeMap<>();
        Json.read(row.getString(3), ObjectNode.class).forEachEntry((type, count) -> items.put(type, count.asLong()));
        return new EmptyingPreview(
                items, row.getLong(2), new EmptyingPreview.Receipt(row.getLong(0), row.getString(1)).text());
    }

    /** Entries that came after the count stay, unless they would be taken along by one that was counted. */
    private Uni<Sql> counted(Plan plan, EmptyingPreview.Receipt receipt) {
        Plan then = new Plan(plan.seen(), Sql.of("id <= ? and (?)", receipt.newestId(), plan.chosen()));
        Sql query = Sql.of(
                "select ?, coalesce(array_agg(id), '{}') from trash.entry where ?",
                EmptyingPreview.Receipt.COLUMNS,
                then.lost());
        return database.one(query, row -> row)
                .chain(row -> receipt.digest().equals(row.getString(1))
                        ? Async.item(
                                Sql.of("id = any(?) and (?)", Sql.ids(List.of(row.getArrayOfLongs(2))), plan.chosen()))
                        : Async.failure(ErrorCode.ERROR_CHANGED_SINCE.because(
                                "The trash has changed since it was counted. Nothing was deleted.")));
    }

    private Uni<Optional<Long>> entryOfWorkspace(TrashRange range) {
        return database.find(
                Sql.of("select id from trash.entry where item_type = 'workspace' and item_id = ?", range.workspaceId()),
                row -> row.getLong(0));
    }

    /**
     * Only those who could restore the workspace may give it up: its admins, from whom nothing is hidden. Its own entry
     * takes all the others along.
     */
    private Uni<Plan> inTrashedWorkspace(Caller caller, TrashRange range, long entry) {
        return permissions
                .require(caller, Operation.RESTORE_WORKSPACE, Scope.workspace(range.workspaceId()))
                .replaceWith(new Plan(
                        range.condition(),
                        range.applicationId().isPresent() ? range.condition() : Sql.of("id = ?", entry)));
    }

    private Uni<Plan> inLiveWorkspace(Caller caller, TrashRange range) {
        Operation operation =
                range.applicationId().isPresent() ? Operation.EMPTY_DATABASE_TRASH : Operation.EMPTY_TRASH;
        return permissions
                .require(caller, operation, range.scope())
                .chain(grant -> visibleEntries.narrow(caller, grant.visibility(), range.condition()))
                .chain(visible -> destructible(caller, range)
                        .chain(allowed -> takingNothingForbidden(caller, range)
                                .map(alone -> new Plan(visible, Sql.allOf(List.of(visible, allowed, alone))))));
    }

    /** A purge also takes along what was deleted separately, and the links that lead to a table. */
    private Uni<Sql> takingNothingForbidden(Caller caller, TrashRange range) {
        Sql parts = Sql.of("workspace_id = ?", range.workspaceId());
        return deletions
                .rightsOf(caller, range.workspaceId())
                .map(rights -> rights.unrestricted()
                        ? Sql.TRUE
                        : Sql.of(
                                """
                case item_type when 'application' then item_id not in (?) when 'table' then item_id not in (?)
                    when 'field' then item_id not in (?) else true end""",
                                rights.blocked(ObjectScope.APPLICATION, parts),
                                rights.blocked(ObjectScope.TABLE, parts),
                                rights.blocked(ObjectScope.FIELD, parts)));
    }

    /** Destroying a table's views and rows for good takes the right to delete the table. */
    private Uni<Sql> destructible(Caller caller, TrashRange range) {
        return Async.mapEach(
                        List.of(Operation.DELETE_DATABASE, Operation.DELETE_FIELD, Operation.DELETE_TABLE),
                        operation -> permissions
                                .narrow(caller, operation, range.workspaceId())
                                .map(selection -> selection.condition(TrashVisibility.COLUMNS)))
                .map(allowed -> Sql.of(
                        "case item_type when 'workspace' then false when 'application' then ? when 'field' then ? else ? end",
                        allowed.toArray()));
    }
}
