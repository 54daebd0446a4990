package dev.rowhouse.platform.action;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/**
 * A kind of change that can be undone. An implementation is a {@code @Singleton} in the service that owns the data.
 * Its {@code perform} method makes the change and appends an event marked with an {@link Action}; that event's details
 * are the params.
 *
 * <p>Undo and redo run in a transaction, check permissions afresh, and throw a {@link RowhouseException} to have the
 * step skipped.
 */
public interface ActionType<P> {
    String name();

    Class<P> paramsType();

    Uni<?> undo(Caller caller, P params);

    Uni<?> redo(Caller caller, P params);
}
