package dev.rowhouse.platform.permission;

/** One question for the permission managers. */
public record Check(Operation operation, Scope scope) {}
