package dev.rowhouse.platform.action;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/**
 * A kind of change that can be undone. An implementation is a {@code @Singleton} in the service that owns the data.
 * Its {@code perform} method makes the change and appends an event marked with an {@link Action} and the params.
 *
 * <p>Undo and redo run in a transaction, check permissions afresh, and throw a {@link RowhouseException} to have the
 * step skipped. They append the events that the equivalent change would; an {@link Action} on those is ignored.
 */
public interface ActionType<P> {

    String name();

    Class<P> paramsType();

    Uni<?> undo(Caller caller, P params);

    Uni<?> redo(Caller caller, P params);

    /** An undo or a redo that ends with this item replaces the action's params, for the steps that follow. */
    record Revised(Object params) {}
}
