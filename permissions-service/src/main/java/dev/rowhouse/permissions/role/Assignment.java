package dev.rowhouse.permissions.role;

import dev.rowhouse.platform.permission.Scope;

public record Assignment(Subject subject, Scope scope, AssignedRole role) {}
