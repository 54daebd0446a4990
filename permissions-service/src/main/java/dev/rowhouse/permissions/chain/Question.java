package dev.rowhouse.permissions.chain;

import dev.rowhouse.permissions.workspace.Role;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import org.jspecify.annotations.Nullable;

/**
 * May this actor do this?
 *
 * @param role the actor's role in the scope's workspace, or null if they are no member
 */
public record Question(
        Actor actor,
        Operation operation,
        Scope scope,
        @Nullable Role role) {}
