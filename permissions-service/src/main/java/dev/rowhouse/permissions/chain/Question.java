package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;

/** May this actor do this, there? */
public record Question(Standing standing, Operation operation, Scope scope) {}
