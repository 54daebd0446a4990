package dev.rowhouse.platform.permission;

import dev.rowhouse.platform.caller.Actor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One check, for each of several actors. */
public record GroupCheck(List<Actor> actors, Operation operation, Scope scope) {
    /** @param grant null if the actor is refused, or their sign-in has ended */
    public record Answer(Actor actor, @Nullable Grant grant) {}
}
