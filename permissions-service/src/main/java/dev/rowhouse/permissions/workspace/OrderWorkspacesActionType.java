package dev.rowhouse.permissions.workspace;

import static dev.rowhouse.permissions.workspace.WorkspaceOrderEvent.Type.GROUPS_REORDERED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.Rearrangement;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.web.Reordering;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Each user has an order of their own. */
@Singleton
final class OrderWorkspacesActionType extends AbstractActionType<Rearrangement> {

    private final Database database;
    private final Authoriser authoriser;
    private final EventLog events;

    OrderWorkspacesActionType(Database database, Authoriser authoriser, EventLog events) {
        super("order_groups", Rearrangement.class);
        this.database = database;
        this.authoriser = authoriser;
        this.events = events;
    }

    Uni<Void> perform(Caller caller, List<Long> ids) {
        return rearrange(
                caller,
                members -> Reordering.apply(
                        ids, members, Member::workspaceId, Member::moveTo, OrderWorkspacesActionType::notOwn));
    }

    @Override
    public Uni<?> undo(Caller caller, Rearrangement change) {
        return redo(caller, change.reversed());
    }

    @Override
    public Uni<?> redo(Caller caller, Rearrangement change) {
        return rearrange(caller, members -> change.applyTo(members, Member::workspaceId, Member::moveTo));
    }

    private Uni<Void> rearrange(Caller caller, Consumer<List<Member>> arrangement) {
        return database.transaction(() -> Account.lock(caller.userId())
                .chain(() -> authoriser.require(caller, Operation.LIST_WORKSPACES, Scope.ROOT))
                .chain(() -> Member.ofAccount(caller.userId()))
                .chain(members -> events.append(caller, arrange(members, arrangement))));
    }

    private Event arrange(List<Member> members, Consumer<List<Member>> arrangement) {
        Map<Long, Integer> before = Rearrangement.positions(members, Member::workspaceId, member -> member.position);
        arrangement.accept(members);
        Map<Long, Integer> after = Rearrangement.positions(members, Member::workspaceId, member -> member.position);
        List<Long> ids = after.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return Event.of(GROUPS_REORDERED, null, new WorkspaceOrderEvent(ids))
                .as(Action.inRoot(this, Scope.ROOT), new Rearrangement(before, after));
    }

    private static RowhouseException notOwn(long id) {
        return ErrorCode.ERROR_USER_NOT_IN_GROUP.because("Workspace " + id + " is not one of yours.");
    }
}
