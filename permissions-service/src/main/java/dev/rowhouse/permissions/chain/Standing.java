package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import org.jspecify.annotations.Nullable;

/**
 * An actor's membership of a workspace, and whether they are staff: the facts that every manager is given.
 *
 * @param role null if the user is no member
 */
public record Standing(
        Actor actor, long workspaceId, @Nullable Role role, boolean staff) {
    /** The same user, acting in person rather than through an API token. */
    public Standing inPerson() {
        return actor.apiKey() == null ? this : new Standing(Actor.unattended(actor.userId()), workspaceId, role, staff);
    }

    public Question asks(Operation operation, Scope scope) {
        return new Question(this, operation, scope);
    }
}
