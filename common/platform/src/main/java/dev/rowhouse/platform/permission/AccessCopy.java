package dev.rowhouse.platform.permission;

import java.util.List;

/**
 * Asks that copies get the roles and row rules of their originals.
 *
 * @param snapshot whether the copies are parts of a snapshot. Those follow later changes to their originals' access, so
 *     that restoring a snapshot opens nothing that has been closed since.
 */
public record AccessCopy(List<Pair> pairs, boolean snapshot) {
    /** A database, a table or a field, and its copy in the same workspace. */
    public record Pair(Scope original, Scope copy) {}
}
