package dev.rowhouse.permissions.role;

import static dev.rowhouse.permissions.role.RoleEvent.Type.ROLE_ASSIGNED;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ScopeLookup;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Gives a user or a team a role in one scope, or takes it away. */
@Singleton
public final class AssignRoleActionType extends AbstractActionType<AssignRoleActionType.Change> {

    private final Database database;
    private final Authoriser authoriser;
    private final Workspaces workspaces;
    private final ScopeLookup scopeLookup;
    private final AssignmentStore assignments;
    private final AccessEpochs epochs;
    private final EventLog events;

    AssignRoleActionType(
            Database database,
            Authoriser authoriser,
            Workspaces workspaces,
            ScopeLookup scopeLookup,
            AssignmentStore assignments,
            AccessEpochs epochs,
            EventLog events) {
        super("assign_role", Change.class);
        this.database = database;
        this.authoriser = authoriser;
        this.workspaces = workspaces;
        this.scopeLookup = scopeLookup;
        this.assignments = assignments;
        this.epochs = epochs;
        this.events = events;
    }

    record Target(long workspaceId, Subject subject, ObjectScope scopeType, long scopeId) {}

    record Change(
            Target target,
            @Nullable AssignedRole before,
            @Nullable AssignedRole after) {}

    /** What the target is now, with the workspace locked. */
    private record Current(
            Target target,
            Scope scope,
            String subjectName,
            @Nullable AssignedRole role) {}

    static Operation operationAt(ObjectScope level) {
        return switch (level) {
            case APPLICATION -> Operation.ASSIGN_DATABASE_ROLE;
            case TABLE -> Operation.ASSIGN_TABLE_ROLE;
            case FIELD -> Operation.ASSIGN_FIELD_ROLE;
            default -> Operation.ASSIGN_WORKSPACE_ROLE;
        };
    }

    Uni<RoleJson> perform(Caller caller, Target target, @Nullable AssignedRole role) {
        return database.transaction(() -> open(caller, target)
                .call(current -> current.role() == role ? Async.done() : put(caller, current, role))
                .map(current -> RoleJson.of(target.subject(), current.scope(), role)));
    }

    /**
     * Gives someone who is joining a role on the workspace. Whoever calls this has the right to, and holds the lock. It
     * comes from no tab of the inviter's, so it is in no undo history.
     */
    public Uni<Void> assignNewcomer(Caller inviter, long workspaceId, long userId, AssignedRole role) {
        Target target =
                new Target(workspaceId, new Subject(SubjectType.USER, userId), ObjectScope.WORKSPACE, workspaceId);
        return nameOfSubject(target)
                .chain(name -> put(inviter, new Current(target, Scope.workspace(workspaceId), name, null), role));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return replace(caller, change.target(), change.after(), change.before());
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return replace(caller, change.target(), change.before(), change.after());
    }

    private Uni<Void> replace(
            Caller caller, Target target, @Nullable AssignedRole expected, @Nullable AssignedRole role) {
        return open(caller, target)
                .chain(current -> current.role() == expected
                        ? put(caller, current, role)
                        : Async.failure(ErrorCode.ERROR_CHANGED_SINCE.because(
                                "The role has been changed since, and that change is kept.")));
    }

    private Uni<Current> open(Caller caller, Target target) {
        return workspaces
                .lock(caller, target.workspaceId(), Operation.LIST_ROLES)
                .chain(() -> locate(target))
                .call(scope -> authoriser.require(caller, operationAt(target.scopeType()), scope))
                .chain(scope -> nameOfSubject(target)
                        .chain(name -> assignments
                                .find(target.subject(), scope)
                                .map(role -> new Current(target, scope, name, role.orElse(null)))));
    }

    private Uni<Void> put(Caller caller, Current current, @Nullable AssignedRole role) {
        Subject subject = current.target().subject();
        long workspaceId = current.scope().workspaceId();
        Event event = Event.of(
                        ROLE_ASSIGNED,
                        workspaceId,
                        new RoleEvent(RoleJson.of(subject, current.scope(), role), current.role()))
                .as(
                        Action.inWorkspace(this, current.scope()).about(current.subjectName()),
                        new Change(current.target(), current.role(), role));
        return (current.role() == null ? requireRoom(workspaceId) : Async.done())
                .chain(() -> assignments.put(subject, current.scope(), role))
                .chain(() -> events.append(caller, event))
                .chain(() -> subject.type() == SubjectType.USER
                        ? epochs.raise(workspaceId, subject.id())
                        : epochs.raise(workspaceId));
    }

    private Uni<Scope> locate(Target target) {
        return scopeLookup
                .findLive(target.scopeType(), target.scopeId())
                .map(found -> found.map(ScopeLookup.Located::scope)
                        .filter(scope -> scope.workspaceId() == target.workspaceId())
                        .orElseThrow(() -> ErrorCode.ERROR_SCOPE_DOES_NOT_EXIST.because(
                                "This workspace has no " + target.scopeType().apiName() + " with id " + target.scopeId()
                                        + ", or it is in the trash.")));
    }

    private Uni<String> nameOfSubject(Target target) {
        Subject subject = target.subject();
        Sql name = Sql.of(
                subject.type() == SubjectType.TEAM
                        ? "select name from permissions.team where id = ? and workspace_id = ?"
                        : "select name from permissions.workspace_members where user_id = ? and workspace_id = ?",
                subject.id(),
                target.workspaceId());
        return database.find(name, row -> row.getString(0))
                .map(found -> found.orElseThrow(() -> ErrorCode.ERROR_SUBJECT_DOES_NOT_EXIST.because(
                        "This workspace has no " + subject.type().apiName() + " with id " + subject.id() + ".")));
    }

    private Uni<?> requireRoom(long workspaceId) {
        return assignments
                .count(workspaceId)
                .invoke(count -> Limits.check(
                        count + 1, Limits.ROLE_ASSIGNMENTS_PER_WORKSPACE, "A workspace", "role assignments"));
    }
}
