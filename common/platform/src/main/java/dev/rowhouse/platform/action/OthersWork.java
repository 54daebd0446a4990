package dev.rowhouse.platform.action;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Cause;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/**
 * Keeps an undo or a redo from trashing what was done outside its tab since the action. Outside a step it does nothing:
 * whoever deletes a thing on purpose sees what is in it.
 */
@Singleton
public record OthersWork(Database database) {
    /** Below the time after which Postgres looks for a deadlock, so that the step gives way and not a writer. */
    private static final int LOCK_WAIT_MILLIS = 500;

    /** A quarter of Postgres's lock table. */
    private static final Sql MOST_LOCKS = Sql.of(
            "current_setting('max_locks_per_transaction')::bigint * current_setting('max_connections')::bigint / 4");

    /** The planner takes any array for a long one, and would spend more on compiling than the query takes. */
    private static final Sql NO_COMPILING = Sql.of("set local jit = off");

    /** Call it under the locks that keep writers out, and before the event that trashes the thing. */
    public Uni<Void> protect(Caller caller, TrashTarget target) {
        return Async.done()
                .chain(() -> Async.forEach(
                        Cause.current().stream().toList(),
                        step -> database.executeOnce(NO_COMPILING)
                                .chain(() -> database.one(
                                        hasOthersWork(caller, step.id(), target), row -> row.getBoolean(0)))
                                .invoke(found -> refuseIf(found, target))));
    }

    /** For a database or a workspace, whose own lock stops no writer of rows. Most refusals come before any is stopped. */
    public Uni<Void> protectTables(Caller caller, TrashTarget target) {
        Sql tables = Sql.of(
                "select table_id from catalog.parts where field_id = 0 and live and ? order by 1 desc limit ?",
                target.surroundings(),
                MOST_LOCKS);
        return protect(caller, target)
                .chain(() -> lock("data.table_", tables, "access exclusive"))
                .chain(() -> protect(caller, target));
    }

    /** A row's lock does not keep out links to it. This comes before that lock, as it does for their writers. */
    public Uni<Void> holdLinksTo(Scope table) {
        Sql joinTables = Sql.of(
                "select distinct join_table_id from catalog.parts where linked_table_id = ? and live and join_table_id is not null order by 1",
                table.tableId());
        return lock("data.link_", joinTables, "share");
    }

    private Uni<Void> lock(String prefix, Sql ids, String mode) {
        return Async.done()
                .chain(() -> Cause.current().isEmpty()
                        ? Async.done()
                        : database.list(ids, row -> Sql.of(prefix + row.getLong(0)))
                                .chain(names -> names.isEmpty()
                                        ? Async.done()
                                        : database.executeOnce(Sql.of(
                                                "set local lock_timeout = ?; lock table ? in ? mode",
                                                Sql.literal(LOCK_WAIT_MILLIS),
                                                Sql.list(names.stream()),
                                                Sql.of(mode)))));
    }

    private static void refuseIf(boolean found, TrashTarget target) {
        if (found) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(target.subject()
                    + " has been worked on since, by someone else or in another tab, so nothing was deleted.");
        }
    }

    /** Whether the others' changes, but for those to things that are in the trash by now, add up to anything. */
    private static Sql hasOthersWork(Caller caller, long actionId, TrashTarget target) {
        return Sql.of("""
                with since as materialized (?),
                gone as materialized (
                    select thing from (
                        select distinct on (thing) item || ' ' || row_id as thing, kind from since, unnest(row_ids) row_id
                        where item is not null order by thing, event_id desc) latest
                    where kind = 'trashed')
                select coalesce(sum(coalesce(weight, 1)), 0) <> 0
                from since, unnest(row_ids, linked_row_ids, weights) mark(row_id, linked_row_id, weight)
                where kind not in ('trashed', 'returned') and (?) and (?) and (?)
                    and not (kind in ('setting', 'filled') and ?)
                    and not exists (
                        select from unnest(array[
                            'rows ' || table_id || ' ' || row_id, 'rows ' || linked_table_id || ' ' || linked_row_id,
                            'field ' || field_id || ' 0', 'field ' || related_field_id || ' 0', 'view ' || view_id || ' 0',
                            'table ' || table_id || ' 0', 'table ' || linked_table_id || ' 0',
                            'application ' || database_id || ' 0']) part
                        where part in (select thing from gone))""", since(actionId, target), isNotBy(caller), target.entries(), target.rows(), isUndone());
    }

    /** One statement sees each event once: among the contributions, or else in the part of the log that is still unread. */
    private static Sql since(long actionId, TrashTarget target) {
        Sql unread = Sql.of("""
                select event.* from platform.event, platform.event_consumer reader
                where reader.name = 'actions' and id > ? and ?
                    and xid >= pg_snapshot_xmin(seen) and not pg_visible_in_snapshot(xid, seen)
                    and not coalesce(id <= last_id and pg_visible_in_snapshot(xid, target), false)""", actionId, target.surroundings());
        return Sql.of(
                "select * from actions.contributions where event_id > ? and ? union all (?)",
                actionId,
                target.surroundings(),
                Contributions.of(unread));
    }

    /** A restore belongs to no tab, so the caller's own are all taken for this one's. */
    private static Sql isNotBy(Caller caller) {
        return Sql.of(
                "user_id <> ? or kind <> 'restored' and client_session_id is distinct from ?::text",
                caller.userId(),
                caller.clientSessionId());
    }

    /** A step that the history has yet to hear of may have been a redo. */
    private static Sql isUndone() {
        return Sql.of("""
                exists (select from actions.undone_actions undone join platform.action_turn taken on taken.action_id = undone.id
                    where undone.id = event_id and taken.turn = undone.turn)""");
    }
}
