package dev.rowhouse.platform.trash;

import java.util.List;

/** A database, live or trashed, as the trash's overview shows it. */
public record ApplicationSummary(long id, long workspace, String name, String type, boolean trashed) {
    /** Asks for the databases that are in one of these workspaces, or have one of these ids. */
    public record Query(List<Long> workspaceIds, List<Long> ids) {}
}
