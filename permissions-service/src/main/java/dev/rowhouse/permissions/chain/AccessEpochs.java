package dev.rowhouse.permissions.chain;

import static dev.rowhouse.platform.event.AccessChange.Type.ACCESS_CHANGED;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.AccessChange;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/**
 * Raise a workspace's epoch in the transaction of any change to access. That voids every cached grant for it, and
 * appends the event that tells open connections to ask again.
 */
@Singleton
public record AccessEpochs(Database database, EventLog events) {
    /** For a change that may concern anyone. */
    public Uni<Void> raise(long workspaceId) {
        return raiseWhere(Sql.of("id = ?", workspaceId), new AccessChange(null));
    }

    /** For a change that concerns one user. */
    public Uni<Void> raise(long workspaceId, long accountId) {
        return raiseWhere(Sql.of("id = ?", workspaceId), new AccessChange(List.of(accountId)));
    }

    /** For a change to an account, in all its workspaces. */
    public Uni<Void> raiseForMember(long accountId) {
        return raiseWhere(
                Sql.of("id in (select workspace_id from permissions.member where account_id = ?)", accountId),
                new AccessChange(List.of(accountId)));
    }

    private Uni<Void> raiseWhere(Sql condition, AccessChange change) {
        // Following the clock, an epoch is not used twice even after a backup is restored.
        Sql raise = Sql.of("""
                update permissions.workspace
                set access_epoch = greatest(access_epoch + 1, (extract(epoch from clock_timestamp()) * 1e6)::bigint)
                where id in (select id from permissions.workspace where ? order by id for no key update)
                returning id""", condition);
        Caller nobody = Caller.of(Actor.nobody());
        return database.list(raise, row -> Event.of(ACCESS_CHANGED, row.getLong(0), change))
                .chain(raised -> Async.forEach(raised, event -> events.append(nobody, event)));
    }
}
