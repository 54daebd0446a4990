package dev.rowhouse.permissions.workspace;

import static dev.rowhouse.permissions.workspace.MemberEvent.Type.GROUP_USER_ADDED;
import static dev.rowhouse.permissions.workspace.MemberEvent.Type.GROUP_USER_DELETED;
import static dev.rowhouse.permissions.workspace.MemberEvent.Type.GROUP_USER_UPDATED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.workspace.Membership.WorkspaceUser;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Who is in a workspace. Every change holds its lock, so two admins cannot each count on the other to stay. */
@Singleton
public record Members(
        Database database, Authoriser authoriser, Workspaces workspaces, AccessEpochs epochs, EventLog events) {
    /** Lets the caller in. Whoever calls this has established their right to it, and holds the workspace's lock. */
    public Uni<Membership> admit(Caller caller, Workspace workspace, Role role) {
        return Member.join(workspace, caller.userId(), role)
                .call(member -> record(caller, member, event(GROUP_USER_ADDED, member)))
                .chain(member -> Member.ofWorkspaces(List.of(workspace.id)).map(all -> Membership.of(member, all)));
    }

    Uni<List<WorkspaceUser>> list(Caller caller, long workspaceId) {
        return database.snapshot(() -> authoriser
                .require(caller, Operation.LIST_MEMBERS, Scope.workspace(workspaceId))
                .chain(() -> Member.ofWorkspaces(List.of(workspaceId)))
                .map(members -> members.stream().map(WorkspaceUser::of).toList()));
    }

    Uni<WorkspaceUser> update(Caller caller, long id, @Nullable Role role) {
        return database.transaction(() -> lock(caller, id, Operation.UPDATE_MEMBER)
                .call(member -> role == null || role == member.role ? Async.done() : changeRole(caller, member, role))
                .map(WorkspaceUser::of));
    }

    Uni<Void> remove(Caller caller, long id) {
        return database.transaction(() -> lock(caller, id, Operation.REMOVE_MEMBER)
                .chain(member -> member.account.id == caller.userId()
                        ? Async.failure(ErrorCode.ERROR_CANNOT_DELETE_YOURSELF_FROM_GROUP.because(
                                "You cannot remove yourself. Leave the workspace instead."))
                        : endMembership(caller, member)));
    }

    Uni<Void> leave(Caller caller, long workspaceId) {
        return database.transaction(() -> workspaces
                .lock(caller, workspaceId, Operation.LEAVE_WORKSPACE)
                .chain(() -> Member.require(workspaceId, caller.userId()))
                .chain(member -> endMembership(caller, member)));
    }

    private Uni<Member> lock(Caller caller, long id, Operation operation) {
        return workspaces
                .lockWorkspaceOf(caller, operation, id, () -> Member.missing(id))
                .chain(() -> Member.withId(id));
    }

    private Uni<Void> changeRole(Caller caller, Member member, Role role) {
        Map<String, Role> before = Map.of("permissions", member.role);
        return requireAnotherAdmin(member)
                .invoke(() -> member.role = role)
                .chain(() -> record(
                        caller, member, event(GROUP_USER_UPDATED, member).edited(before, Map.of("permissions", role))));
    }

    /** Their roles and their places in teams go too. What they made stays. */
    private Uni<Void> endMembership(Caller caller, Member member) {
        return requireAnotherAdmin(member)
                .chain(() -> Entities.delete(member))
                .chain(() -> record(caller, member, event(GROUP_USER_DELETED, member)));
    }

    private static Event event(MemberEvent.Type type, Member member) {
        return Event.of(type, member.workspace.id, new MemberEvent(WorkspaceUser.of(member)));
    }

    private Uni<Void> record(Caller caller, Member member, Event event) {
        return events.append(caller, event).chain(() -> epochs.raise(member.workspace.id, member.account.id));
    }

    /** An admin whose account is deactivated is not in charge of anything. */
    private static Uni<Void> requireAnotherAdmin(Member member) {
        if (member.role != Role.ADMIN) {
            return Async.done();
        }
        return Member.count(
                        "from Member m where m.workspace.id = ?1 and m.id <> ?2 and m.role = ADMIN and m.account.active = true",
                        member.workspace.id,
                        member.id)
                .chain(others -> others > 0
                        ? Async.done()
                        : Async.failure(ErrorCode.ERROR_GROUP_USER_IS_LAST_ADMIN.because(
                                "The workspace would be left without an admin. Make someone else an admin first.")));
    }
}
