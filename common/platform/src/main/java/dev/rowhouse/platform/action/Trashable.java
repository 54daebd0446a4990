package dev.rowhouse.platform.action;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;

/** How actions move one kind of item, named by its id alone, to the trash and back. Both check the permission. */
public interface Trashable {
    /** @param action the one that this is, or that it undoes or redoes */
    Uni<?> trash(Caller caller, long id, ActionType<?> action);

    Uni<?> restore(Caller caller, long id);
}
