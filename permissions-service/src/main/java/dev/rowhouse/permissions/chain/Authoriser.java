package dev.rowhouse.permissions.chain;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.workspace.Role;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds where the actor stands, and has the chain decide. This service's own routes ask here directly. */
@Singleton
public final class Authoriser {
    /** All that is left of a workspace while it is in the trash. */
    private static final Set<Operation> ALLOWED_IN_TRASH = Set.of(
            Operation.READ_TRASH, Operation.EMPTY_TRASH, Operation.EMPTY_DATABASE_TRASH, Operation.RESTORE_WORKSPACE);

    private final Database database;
    private final ManagerChain chain;

    Authoriser(Database database, ManagerChain chain) {
        this.database = database;
        this.chain = chain;
    }

    public Uni<Grant> require(Caller caller, Operation operation, Scope scope) {
        return standings(caller, Sql.of("workspace.id = ?", scope.workspaceId()))
                .map(standings -> standings.get(0))
                .call(standing -> scope.equals(Scope.ROOT) || standing.existsFor(operation)
                        ? Async.done()
                        : Async.failure(scope.missing()))
                .chain(standing -> chain.decide(List.of(standing.question(caller, operation, scope)))
                        .map(verdicts -> standing.grant(verdicts.get(0))));
    }

    public Uni<List<WorkspaceSummary>> workspacesAllowing(Caller caller, Operation operation) {
        return standings(
                        caller,
                        Sql.of(
                                "workspace.id in (select workspace_id from permissions.member where account_id = ?)",
                                caller.userId()))
                .map(standings -> standings.stream()
                        .filter(standing -> standing.existsFor(operation))
                        .toList())
                .chain(standings -> allowed(caller, operation, standings));
    }

    private Uni<List<WorkspaceSummary>> allowed(Caller caller, Operation operation, List<Standing> standings) {
        return chain.decide(standings.stream()
                        .map(standing -> standing.question(caller, operation, Scope.workspace(standing.workspaceId())))
                        .toList())
                .map(verdicts -> IntStream.range(0, standings.size())
                        .filter(i -> verdicts.get(i).refusal() == null)
                        .mapToObj(i -> standings.get(i).summary())
                        .toList());
    }

    /** One statement reads the epoch with the facts that it vouches for, and before a manager reads any more. */
    private Uni<List<Standing>> standings(Caller caller, Sql workspaces) {
        return database.list(Sql.of("""
                select coalesce(workspace.id, 0), coalesce(workspace.name, ''), coalesce(workspace.state, 'PURGING'),
                    coalesce(workspace.access_epoch, 0), member.role
                from (?) sign_in
                        left join permissions.workspace on ?
                left join permissions.member on member.workspace_id = workspace.id and member.account_id = sign_in.account_id
                order by member.position, member.id""", signIn(caller.actor()), workspaces), Standing::read)
                .call(standings -> standings.isEmpty() ? Async.failure(signInEnded()) : Async.done());
    }

    /** A query for the actor's account, which finds nothing once their sign-in has ended. */
    private static Sql signIn(Actor actor) {
        return actor.anonymous()
                ? Sql.of("select null::bigint as account_id")
                : Sql.of(
                        "select account_id from permissions.sign_in where id = ? and account_id = ?",
                        actor.signInId(),
                        actor.userId());
    }

    private static RowhouseException signInEnded() {
        return ErrorCode.ERROR_INVALID_ACCESS_TOKEN.because("This sign-in has ended. Sign in again.");
    }

    /** A workspace that does not exist stands as one that is being purged. */
    private record Standing(
            long workspaceId,
            String name,
            TrashState state,
            long epoch,
            @Nullable Role role) {
        static Standing read(Row row) {
            Role role = row.getString(4) == null ? null : Role.valueOf(row.getString(4));
            return new Standing(
                    row.getLong(0), row.getString(1), TrashState.valueOf(row.getString(2)), row.getLong(3), role);
        }

        boolean existsFor(Operation operation) {
            return state == TrashState.LIVE || (state == TrashState.TRASHED && ALLOWED_IN_TRASH.contains(operation));
        }

        Question question(Caller caller, Operation operation, Scope scope) {
            return new Question(caller.actor(), operation, scope, role);
        }

        Grant grant(ManagerChain.Verdict verdict) {
            if (verdict.refusal() != null) {
                throw verdict.refusal();
            }
            return new Grant(verdict.decidedBy(), epoch, name, Visibility.EVERYTHING);
        }

        WorkspaceSummary summary() {
            return new WorkspaceSummary(workspaceId, name, state == TrashState.TRASHED, Visibility.EVERYTHING);
        }
    }
}
