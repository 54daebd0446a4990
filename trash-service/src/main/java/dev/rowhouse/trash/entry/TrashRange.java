package dev.rowhouse.trash.entry;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;
import java.util.Optional;

/** The trash of a workspace, or of one database in it. */
record TrashRange(long workspaceId, Optional<Long> applicationId) {
    Scope scope() {
        return Scope.database(workspaceId, applicationId.orElse(0L));
    }

    /** Holds for the entries in the range that have not been condemned. */
    Sql condition() {
        return Sql.of("? and purge_due is null", place());
    }

    /** A query for the number of those entries, which takes no scan. */
    Sql count() {
        return EntryConsumer.COUNTER.count(place());
    }

    private Sql place() {
        return Sql.of(
                "workspace_id = ? and ?",
                workspaceId,
                applicationId.map(id -> Sql.of("application_id = ?", id)).orElse(Sql.TRUE));
    }
}
