package dev.rowhouse.trash.entry;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.trash.purge.Condemner;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Empties a range of the trash of all that the caller sees there and has the right to destroy. */
@Singleton
final class Emptier {
    private final Database database;
    private final Permissions permissions;
    private final TrashedApplications applications;
    private final TrashSight sight;
    private final Condemner condemner;
    private final EventFeed feed;

    Emptier(
            Database database,
            Permissions permissions,
            TrashedApplications applications,
            TrashSight sight,
            Condemner condemner,
            EventFeed feed) {
        this.database = database;
        this.permissions = permissions;
        this.applications = applications;
        this.sight = sight;
        this.condemner = condemner;
        this.feed = feed;
    }

    Uni<Void> empty(Caller caller, TrashRange range) {
        return permissions
                .require(caller, Operation.READ_TRASH, Scope.workspace(range.workspaceId()))
                .call(grant -> applications.check(caller, range, grant.visibility()))
                .chain(feed::drain)
                .chain(() -> entryOfWorkspace(range))
                .chain(entry -> entry.isPresent()
                        ? inTrashedWorkspace(caller, range, entry.get())
                        : inLiveWorkspace(caller, range))
                .chain(condition -> condemner.condemn(caller, condition));
    }

    private Uni<Optional<Long>> entryOfWorkspace(TrashRange range) {
        return database.find(
                Sql.of("select id from trash.entry where item_type = 'workspace' and item_id = ?", range.workspaceId()),
                row -> row.getLong(0));
    }

    /**
     * Only those who could restore the workspace may give it up: its admins, from whom nothing is hidden. Its own entry
     * takes all the others along.
     */
    private Uni<Sql> inTrashedWorkspace(Caller caller, TrashRange range, long entry) {
        return permissions
                .require(caller, Operation.RESTORE_WORKSPACE, Scope.workspace(range.workspaceId()))
                .replaceWith(range.applicationId().isPresent() ? range.condition() : Sql.of("id = ?", entry));
    }

    private Uni<Sql> inLiveWorkspace(Caller caller, TrashRange range) {
        Operation operation =
                range.applicationId().isPresent() ? Operation.EMPTY_DATABASE_TRASH : Operation.EMPTY_TRASH;
        return permissions
                .require(caller, operation, range.scope())
                .chain(grant -> sight.narrow(caller, grant.visibility(), range.condition()))
                .chain(inSight -> destructible(caller, range).map(allowed -> Sql.allOf(List.of(inSight, allowed))));
    }

    /** Destroying a table's views and rows for good takes the right to delete the table. */
    private Uni<Sql> destructible(Caller caller, TrashRange range) {
        return Async.mapInTurn(
                        List.of(Operation.DELETE_DATABASE, Operation.DELETE_FIELD, Operation.DELETE_TABLE),
                        operation -> permissions
                                .narrow(caller, operation, range.workspaceId())
                                .map(selection -> selection.condition(TrashSight.COLUMNS)))
                .map(allowed -> Sql.of(
                        "case item_type when 'workspace' then false when 'application' then ? when 'field' then ? else ? end",
                        allowed.toArray()));
    }
}
