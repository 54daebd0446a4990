package dev.rowhouse.platform.permission;

/** What an operation asks of whoever does it. Managers decide by this, so a new operation changes none of them. */
public enum Need {
    /** Having an account. */
    ACCOUNT,
    /** Being staff of the installation. */
    STAFF,
    /** Being a member of the workspace, with whatever role. */
    MEMBERSHIP,
    /** The right to read there. */
    READING,
    /** The right to change rows there. */
    EDITING,
    /** The right to change the structure there. */
    BUILDING,
    /** The right to decide who has access there. */
    ADMINISTERING
}
