package dev.rowhouse.permissions.workspace;

public enum Role {
    ADMIN,
    MEMBER
}
