package dev.rowhouse.schema.view.part;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/** Undoing it sets back only the settings that it changed. */
final class UpdatePartActionType extends AbstractActionType<Parts.Change> {

    private final Parts parts;
    private final PartKind kind;

    UpdatePartActionType(Parts parts, PartKind kind) {
        super("update_" + kind.actionName(), Parts.Change.class);
        this.parts = parts;
        this.kind = kind;
    }

    @Override
    public Uni<?> undo(Caller caller, Parts.Change change) {
        return redo(caller, new Parts.Change(change.id(), change.edit().reversed(), change.dormant()));
    }

    @Override
    public Uni<?> redo(Caller caller, Parts.Change change) {
        return parts.replay(caller, kind, change);
    }
}
