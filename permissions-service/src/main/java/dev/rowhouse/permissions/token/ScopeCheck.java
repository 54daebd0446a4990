package dev.rowhouse.permissions.token;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.ScopeLookup;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that the databases and tables that a token is given lie in its workspace, where its owner sees them. */
@Singleton
record ScopeCheck(ScopeLookup scopeLookup, Authoriser authoriser) {
    /** Only what is new is checked, so that a table in the trash does not keep a token from being edited. */
    Uni<Void> require(Caller caller, TokenScopes before, TokenScopes after) {
        long workspace = after.workspaceId();
        return check(caller, workspace, Operation.READ_DATABASE, added(before, after, Reach::databases))
                .chain(() -> check(caller, workspace, Operation.READ_TABLE, added(before, after, Reach::tables)));
    }

    private Uni<Void> check(Caller caller, long workspace, Operation reading, List<Long> ids) {
        if (ids.isEmpty()) {
            return Async.done();
        }
        return authoriser
                .narrow(caller, reading, workspace)
                .call(visible -> scopeLookup
                        .find(reading.context(), ids)
                        .invoke(found ->
                                ids.forEach(id -> check(workspace, visible, reading.context(), id, found.get(id)))))
                .replaceWithVoid();
    }

    private static void check(
            long workspace, Selection visible, ObjectScope kind, long id, ScopeLookup.@Nullable Located found) {
        boolean table = kind == ObjectScope.TABLE;
        String name = (table ? "Table " : "Database ") + id;
        if (found != null && found.scope().workspaceId() != workspace) {
            throw (table
                            ? ErrorCode.ERROR_TABLE_DOES_NOT_BELONG_TO_GROUP
                            : ErrorCode.ERROR_DATABASE_DOES_NOT_BELONG_TO_GROUP)
                    .because(name + " is not in the token's workspace.");
        }
        if (found == null || !found.live() || !visible.contains(found.scope())) {
            throw Problems.at("permissions", new InvalidValueException(name + " does not exist, or is in the trash."));
        }
    }

    private static List<Long> added(TokenScopes before, TokenScopes after, Function<Reach, Set<Long>> ids) {
        Set<Long> known = before.named(ids);
        return after.named(ids).stream()
                .filter(id -> !known.contains(id))
                .sorted()
                .toList();
    }
}
