package dev.rowhouse.platform.action;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import java.util.function.ToLongFunction;

/** Puts an item in the trash. Undo restores it. */
public abstract class DeleteItemActionType<P> extends AbstractActionType<P> {
    private final ToLongFunction<P> idOf;
    private final Trashable items;

    protected DeleteItemActionType(String name, Class<P> paramsType, ToLongFunction<P> idOf, Trashable items) {
        super(name, paramsType);
        this.idOf = idOf;
        this.items = items;
    }

    public Uni<Void> perform(Caller caller, long id) {
        return items.trash(caller, id, this).replaceWithVoid();
    }

    @Override
    public Uni<?> undo(Caller caller, P params) {
        return items.restore(caller, idOf.applyAsLong(params));
    }

    @Override
    public Uni<?> redo(Caller caller, P params) {
        return items.trash(caller, idOf.applyAsLong(params), this);
    }
}
