package dev.rowhouse.permissions.chain;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Loads standings. The access epoch is read in the same statement, so it is never newer than what a manager reads later. */
@Singleton
record StandingLoader(Database database) {
    Uni<StandingAtEpoch> of(Actor actor, long workspaceId) {
        return inWorkspace(actor, workspaceId).map(found -> found.orElseThrow(() -> CredentialCheck.ended(actor)));
    }

    /** Leaves out the actors whose credentials have ended. */
    Uni<List<StandingAtEpoch>> ofEach(List<Actor> actors, long workspaceId) {
        return Async.mapEach(actors, actor -> inWorkspace(actor, workspaceId))
                .map(found -> found.stream().flatMap(Optional::stream).toList());
    }

    /** In each of the actor's workspaces, in their order. */
    Uni<List<StandingAtEpoch>> ofMemberships(Actor actor) {
        Sql own = Sql.of(
                "workspace.id in (select workspace_id from permissions.member where account_id = ?)", actor.userId());
        return database.list(query(actor, own), row -> read(actor, row.getLong(0), row))
                .call(found -> found.isEmpty() ? Async.failure(CredentialCheck.ended(actor)) : Async.done());
    }

    private Uni<Optional<StandingAtEpoch>> inWorkspace(Actor actor, long workspaceId) {
        return database.find(
                query(actor, Sql.of("workspace.id = ?", workspaceId)), row -> read(actor, workspaceId, row));
    }

    private static Sql query(Actor actor, Sql workspaces) {
        return Sql.of("""
                select coalesce(workspace.id, 0), coalesce(workspace.name, ''), coalesce(workspace.state, 'PURGING'),
                    coalesce(workspace.access_epoch, 0), member.role, holder.staff
                from (?) holder
                left join permissions.workspace on ?
                left join permissions.member on member.workspace_id = workspace.id and member.account_id = holder.account_id
                order by member.position, member.id""", CredentialCheck.holder(actor), workspaces);
    }

    private static StandingAtEpoch read(Actor actor, long workspaceId, Row row) {
        Role role = row.getString(4) == null ? null : Role.valueOf(row.getString(4));
        return new StandingAtEpoch(
                new Standing(actor, workspaceId, role, row.getBoolean(5)),
                row.getString(1),
                TrashState.valueOf(row.getString(2)),
                row.getLong(3));
    }
}
