package dev.rowhouse.permissions.role;

import dev.rowhouse.platform.permission.Operation;

/** What a user or a team may do in one scope. Each role allows all that those after it do. */
public enum AssignedRole {
    ADMIN,
    BUILDER,
    EDITOR,
    VIEWER,
    NO_ACCESS;

    public boolean allows(Operation operation) {
        return switch (operation.need()) {
            case ACCOUNT, STAFF -> false;
            case MEMBERSHIP -> true;
            case READING -> atLeast(VIEWER);
            case EDITING -> atLeast(EDITOR);
            case BUILDING -> atLeast(BUILDER);
            case ADMINISTERING -> atLeast(ADMIN);
        };
    }

    boolean atLeast(AssignedRole other) {
        return compareTo(other) <= 0;
    }
}
