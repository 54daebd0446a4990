package dev.rowhouse.platform.action;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import java.util.function.ToLongFunction;

/** Makes an item. Undo puts it in the trash, and redo restores it. */
public abstract class CreateItemActionType<P> extends AbstractActionType<P> {
    private final ToLongFunction<P> idOf;
    private final Trashable items;

    protected CreateItemActionType(String name, Class<P> paramsType, ToLongFunction<P> idOf, Trashable items) {
        super(name, paramsType);
        this.idOf = idOf;
        this.items = items;
    }

    @Override
    public Uni<?> undo(Caller caller, P params) {
        return items.trash(caller, idOf.applyAsLong(params), this);
    }

    @Override
    public Uni<?> redo(Caller caller, P params) {
        return items.restore(caller, idOf.applyAsLong(params));
    }
}
