package dev.rowhouse.permissions.team;

import static dev.rowhouse.permissions.team.TeamEvent.Type.TEAM_CREATED;
import static dev.rowhouse.permissions.team.TeamEvent.Type.TEAM_DELETED;
import static dev.rowhouse.permissions.team.TeamEvent.Type.TEAM_MEMBER_ADDED;
import static dev.rowhouse.permissions.team.TeamEvent.Type.TEAM_MEMBER_REMOVED;
import static dev.rowhouse.permissions.team.TeamEvent.Type.TEAM_UPDATED;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.workspace.Member;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Groups of a workspace's members, which roles can be assigned to. Every change holds the workspace's lock. */
@Singleton
public record Teams(
        Database database, Authoriser authoriser, Workspaces workspaces, AccessEpochs epochs, EventLog events) {
    Uni<List<TeamJson>> list(Caller caller, long workspaceId) {
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_TEAMS, Scope.workspace(workspaceId))
                .chain(() -> Team.<Team>list("workspaceId = ?1 order by id", workspaceId))
                .chain(this::describe));
    }

    Uni<TeamJson> create(Caller caller, long workspaceId, String name) {
        Team team = new Team();
        team.workspaceId = workspaceId;
        team.name = name;
        return database.transaction(() -> workspaces
                .lock(caller, workspaceId, Operation.CREATE_TEAM)
                .chain(() -> Team.count("workspaceId", workspaceId))
                .invoke(count -> Limits.check(count + 1, Limits.TEAMS_PER_WORKSPACE, "A workspace", "teams"))
                .chain(() -> requireFreeName(workspaceId, name))
                .chain(() -> team.persist())
                .chain(() -> record(caller, TEAM_CREATED, team, null))
                .map(done -> new TeamJson(team.id, name, workspaceId, List.of())));
    }

    Uni<TeamJson> rename(Caller caller, long id, String name) {
        return database.transaction(() -> lock(caller, id, Operation.UPDATE_TEAM)
                .call(team -> team.name.equals(name) ? Async.done() : requireFreeName(team.workspaceId, name))
                .call(team -> rename(caller, team, name))
                .chain(team -> describe(List.of(team)))
                .map(described -> described.get(0)));
    }

    private Uni<Void> rename(Caller caller, Team team, String name) {
        Event event = Event.of(TEAM_UPDATED, team.workspaceId, new TeamEvent(team.id, name, null))
                .edited(Map.of("name", team.name), Map.of("name", name));
        team.name = name;
        return events.append(caller, event);
    }

    /** Its roles go with it. */
    Uni<Void> delete(Caller caller, long id) {
        return database.transaction(() -> lock(caller, id, Operation.DELETE_TEAM)
                .call(Entities::delete)
                .call(team -> record(caller, TEAM_DELETED, team, null))
                .chain(team -> epochs.raise(team.workspaceId)));
    }

    /** Fails unless each is a team of the workspace. */
    public Uni<List<Team>> require(long workspaceId, List<Long> ids, LongFunction<RowhouseException> missing) {
        if (ids.isEmpty()) {
            return Async.item(List.of());
        }
        return Team.<Team>list("workspaceId", workspaceId)
                .map(all -> all.stream().collect(toMap(team -> team.id, team -> team)))
                .map(byId -> ids.stream()
                        .map(id -> Optional.ofNullable(byId.get(id)).orElseThrow(() -> missing.apply(id)))
                        .toList());
    }

    /** For someone who is joining. Whoever calls this has the right to, holds the lock and raises the epoch. */
    public Uni<Void> addNewcomer(Caller inviter, Team team, long userId) {
        return database.execute(joining(team.id, userId)).chain(() -> record(inviter, TEAM_MEMBER_ADDED, team, userId));
    }

    Uni<Void> add(Caller caller, long id, long userId) {
        return changeMembers(caller, id, userId, joining(id, userId), TEAM_MEMBER_ADDED);
    }

    private static Sql joining(long id, long userId) {
        return Sql.of("""
                insert into permissions.team_member (team_id, account_id, workspace_id)
                select id, ?, workspace_id from permissions.team where id = ? on conflict do nothing""", userId, id);
    }

    Uni<Void> remove(Caller caller, long id, long userId) {
        Sql leave = Sql.of("delete from permissions.team_member where team_id = ? and account_id = ?", id, userId);
        return changeMembers(caller, id, userId, leave, TEAM_MEMBER_REMOVED);
    }

    private Uni<Void> changeMembers(Caller caller, long id, long userId, Sql change, TeamEvent.Type eventType) {
        return database.transaction(() -> lock(caller, id, Operation.UPDATE_TEAM)
                .call(team -> Member.require(team.workspaceId, userId))
                .chain(team -> database.execute(change)
                        .chain(changed -> changed == 0
                                ? Async.done()
                                : record(caller, eventType, team, userId)
                                        .call(() -> epochs.raise(team.workspaceId, userId)))));
    }

    private Uni<Team> lock(Caller caller, long id, Operation operation) {
        return workspaces
                .lockWorkspaceOf(caller, operation, id, () -> Team.missing(id))
                .chain(() -> Team.<Team>findById(id))
                .onItem()
                .ifNull()
                .failWith(() -> Team.missing(id));
    }

    private Uni<List<TeamJson>> describe(List<Team> teams) {
        Sql members = Sql.of("""
                select team_id, account.id, account.name, account.email
                from permissions.team_member join permissions.account on account.id = account_id
                where team_id = any(?) order by account.id""", Sql.ids(teams.stream().map(team -> team.id).toList()));
        Collector<Row, ?, List<TeamJson.TeamMember>> asMembers = Collectors.mapping(
                row -> new TeamJson.TeamMember(row.getLong(1), row.getString(2), row.getString(3)),
                Collectors.toList());
        return database.collect(members, groupingBy((Row row) -> row.getLong(0), asMembers))
                .map(byTeam -> teams.stream()
                        .map(team -> new TeamJson(
                                team.id, team.name, team.workspaceId, byTeam.getOrDefault(team.id, List.of())))
                        .toList());
    }

    private Uni<Void> record(Caller caller, TeamEvent.Type type, Team team, @Nullable Long userId) {
        return events.append(caller, Event.of(type, team.workspaceId, new TeamEvent(team.id, team.name, userId)));
    }

    private static Uni<Long> requireFreeName(long workspaceId, String name) {
        return Team.count("workspaceId = ?1 and name = ?2", workspaceId, name).invoke(taken -> {
            if (taken > 0) {
                throw ErrorCode.ERROR_TEAM_NAME_NOT_UNIQUE.because(
                        "The workspace already has a team called \"" + name + "\".");
            }
        });
    }
}
