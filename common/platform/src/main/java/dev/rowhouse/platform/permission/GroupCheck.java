package dev.rowhouse.platform.permission;

import dev.rowhouse.platform.caller.Actor;
import java.util.List;

/** One check, for each of several actors. */
public record GroupCheck(List<Actor> actors, Operation operation, Scope scope) {
    /** There is one for each actor who is allowed. */
    public record Answer(Actor actor, Grant grant) {}
}
