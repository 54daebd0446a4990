package dev.rowhouse.actions.upkeep;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.StepResource;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jboss.logging.Logger;

/** Removes what has outlived its {@link RetentionPeriods}, a bounded amount in each statement. */
@Singleton
record HistoryRetention(Database database, RetentionPeriods retention, ServiceClient services) {
    private static final Logger LOG = Logger.getLogger(HistoryRetention.class);
    private static final int ENTRIES = 5_000;

    /** An event has a change for each of its rows. */
    private static final int ROW_EVENTS = 200;

    /** An action that holds something is first put out of reach, and deleted only when its owner has released it. */
    Uni<Void> expireActions() {
        Sql retire = Sql.of(
                "update actions.action set client_session_id = null where id = any(?)",
                old("holds and client_session_id is not null"));
        return untilNone(retire)
                .chain(() -> releaseAfter(0))
                .chain(() -> untilNone(Sql.of("delete from actions.action where id = any(?)", old("not holds"))))
                .chain(this::dropVersions)
                .chain(this::dropContributions);
    }

    Uni<Void> expireRowHistory() {
        return untilNone(Sql.of("""
                with gone as (
                    delete from actions.row_event where event_id = any(?) returning event_id),
                changes as (delete from actions.row_change where event_id = any(array(select event_id from gone)))
                select 1 from gone""", oldest("actions.row_event", ROW_EVENTS, retention.rowHistory)));
    }

    Uni<Void> expireAuditLog() {
        return untilNone(Sql.of(
                "delete from actions.audit_entry where event_id = any(?)",
                oldest("actions.audit_entry", ENTRIES, retention.auditLog)));
    }

    /** A group stays whole until the last of its actions is old. */
    private Sql old(String condition) {
        return Sql.of("""
                array(select id from actions.action old where touched_on < ? and ? and not exists (
                    select from actions.action where group_id = old.group_id and user_id = old.user_id
                        and client_session_id = old.client_session_id and touched_on >= ?)
                order by touched_on limit ?)""", retention.actions, Sql.of(condition), retention.actions, Sql.literal(ENTRIES));
    }

    /** Events come in the order of their times, near enough, so only the first few are looked at. */
    private static Sql oldest(String table, int most, Sql before) {
        return Sql.of(
                "array(select event_id from (select event_id, occurred_on from ? order by event_id limit ?) first where occurred_on < ?)",
                Sql.of(table),
                Sql.literal(most),
                before);
    }

    private Uni<Void> releaseAfter(long lastId) {
        Sql next = Sql.of(
                "select id, owner from actions.action where client_session_id is null and id > ? order by id limit 100",
                lastId);
        return database.list(next, row -> Map.entry(row.getLong(0), Service.valueOf(row.getString(1))))
                .call(due -> Async.forEach(due, action -> release(action.getKey(), action.getValue())))
                .chain(due -> due.isEmpty()
                        ? Async.done()
                        : releaseAfter(due.get(due.size() - 1).getKey()));
    }

    /** One that fails holds up no other, and is tried again at the next sweep. */
    private Uni<Integer> release(long id, Service owner) {
        return services.post(
                        Caller.of(Actor.nobody()),
                        owner,
                        "/internal/steps/release",
                        new StepResource.Release(id),
                        Void.class)
                .chain(() -> database.execute(Sql.of("delete from actions.action where id = ?", id)))
                .onFailure(RowhouseException.class)
                .invoke(failure -> LOG.warnf("Action %d could not be released: %s", id, failure.getMessage()))
                .onFailure(RowhouseException.class)
                .recoverWithItem(0);
    }

    /** Ids rise with time, so the keys of expired actions are the lowest. */
    private Uni<Void> dropVersions() {
        return untilNone(Sql.of("""
                delete from platform.action_turn where action_id = any(array(
                    select action_id from (select action_id from platform.action_turn order by action_id limit ?) first
                    where not exists (select from actions.action where id = action_id)))""", Sql.literal(ENTRIES)));
    }

    /** A contribution matters only to the actions before it. */
    private Uni<Void> dropContributions() {
        return untilNone(Sql.of("""
                delete from actions.contribution where event_id = any(array(
                    select event_id from actions.contribution
                    where event_id < (select coalesce(min(id), ?) from actions.action) order by event_id limit ?))""", Sql.literal(Long.MAX_VALUE), Sql.literal(ENTRIES)));
    }

    private Uni<Void> untilNone(Sql statement) {
        return Async.repeatUntil(() -> database.execute(statement).map(count -> count == 0));
    }
}
