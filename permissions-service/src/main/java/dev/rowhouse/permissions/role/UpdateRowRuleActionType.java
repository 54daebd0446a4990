package dev.rowhouse.permissions.role;

import static dev.rowhouse.permissions.role.RowRuleEvent.Type.ROW_RULE_UPDATED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets or removes a table's row rule. */
@Singleton
final class UpdateRowRuleActionType extends AbstractActionType<UpdateRowRuleActionType.Change> {
    private final Database database;
    private final Workspaces workspaces;
    private final RowRules rules;
    private final AccessEpochs epochs;
    private final EventLog events;

    UpdateRowRuleActionType(
            Database database, Workspaces workspaces, RowRules rules, AccessEpochs epochs, EventLog events) {
        super("update_row_rule", Change.class);
        this.database = database;
        this.workspaces = workspaces;
        this.rules = rules;
        this.epochs = epochs;
        this.events = events;
    }

    record Change(
            TableId table,
            @Nullable RuleField before,
            @Nullable RuleField after) {}

    Uni<RowRules.Description> perform(Caller caller, TableId id, @Nullable Long fieldId) {
        return database.transaction(() -> open(caller, id)
                .chain(table -> fieldId == null
                        ? set(caller, table, null)
                        : rules.suitableField(caller, table, fieldId).chain(field -> set(caller, table, field)))
                .replaceWith(new RowRules.Description(id.value(), fieldId, true)));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.table(), change.after(), change.before()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return open(caller, change.table())
                .chain(table -> rules.find(table)
                        .chain(present -> present.equals(Optional.ofNullable(change.before()))
                                ? apply(caller, table, change)
                                : Async.failure(ErrorCode.ERROR_CHANGED_SINCE.because(
                                        "The row rule has been changed since, and that change is kept."))));
    }

    private Uni<Scope> open(Caller caller, TableId id) {
        return rules.locate(id).call(table -> workspaces.lock(caller, table, Operation.UPDATE_ROW_RULE));
    }

    private Uni<Void> set(Caller caller, Scope table, @Nullable RuleField field) {
        return rules.find(table)
                .chain(before -> before.equals(Optional.ofNullable(field))
                        ? Async.done()
                        : apply(caller, table, new Change(table.table(), before.orElse(null), field)));
    }

    private Uni<Void> apply(Caller caller, Scope table, Change change) {
        RuleField field = change.after();
        Event event = Event.of(
                        ROW_RULE_UPDATED,
                        table.workspaceId(),
                        new RowRuleEvent(table.tableId(), field == null ? null : field.id()))
                .as(Action.inTable(this, table), change);
        return rules.put(table, field)
                .chain(() -> events.append(caller, event))
                .chain(() -> epochs.raise(table.workspaceId()));
    }
}
