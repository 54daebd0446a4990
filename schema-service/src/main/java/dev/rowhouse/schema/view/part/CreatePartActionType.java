package dev.rowhouse.schema.view.part;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/** Undoing it is skipped if a colleague has changed the part, or put something in it. */
final class CreatePartActionType extends AbstractActionType<Parts.Copies> {

    private final Parts parts;
    private final PartKind kind;

    CreatePartActionType(Parts parts, PartKind kind) {
        super("create_" + kind.actionName(), Parts.Copies.class);
        this.parts = parts;
        this.kind = kind;
    }

    @Override
    public Uni<?> undo(Caller caller, Parts.Copies copies) {
        return parts.deleteExactly(caller, kind, copies);
    }

    @Override
    public Uni<?> redo(Caller caller, Parts.Copies copies) {
        return parts.restore(caller, copies);
    }
}
