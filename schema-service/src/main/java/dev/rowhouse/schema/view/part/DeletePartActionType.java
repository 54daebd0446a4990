package dev.rowhouse.schema.view.part;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/** A part has no place in the trash: the params hold it, and it returns with its id. */
final class DeletePartActionType extends AbstractActionType<Parts.Copies> {

    private final Parts parts;
    private final PartKind kind;

    DeletePartActionType(Parts parts, PartKind kind) {
        super("delete_" + kind.actionName(), Parts.Copies.class);
        this.parts = parts;
        this.kind = kind;
    }

    @Override
    public Uni<?> undo(Caller caller, Parts.Copies copies) {
        return parts.restore(caller, copies);
    }

    @Override
    public Uni<?> redo(Caller caller, Parts.Copies copies) {
        return parts.deleteExactly(caller, kind, copies);
    }
}
