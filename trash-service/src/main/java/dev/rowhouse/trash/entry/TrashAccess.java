package dev.rowhouse.trash.entry;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.trash.ApplicationSummary;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Says whose trash a caller can open. schema-service knows the databases, the trashed ones included. */
@Singleton
record TrashAccess(Permissions permissions, ServiceClient services, EventFeed feed) {
    Uni<TrashStructure> structure(Caller caller) {
        return permissions
                .workspacesAllowing(caller, Operation.READ_TRASH)
                .chain(workspaces -> structureOf(caller, workspaces));
    }

    private Uni<TrashStructure> structureOf(Caller caller, List<WorkspaceSummary> workspaces) {
        List<Long> ids = workspaces.stream().map(WorkspaceSummary::id).toList();
        return ask(caller, ids, List.of()).map(found -> TrashStructure.of(workspaces, found));
    }

    /** Fails unless the caller may read the range. Brings the entries up to date, and gives what the caller sees. */
    Uni<Visibility> open(Caller caller, TrashRange range) {
        return permissions
                .require(caller, Operation.READ_TRASH, Scope.workspace(range.workspaceId()))
                .map(Grant::visibility)
                .call(visibility -> range.applicationId().isEmpty()
                        ? Async.done()
                        : ask(caller, List.of(), List.of(range.applicationId().get()))
                                .invoke(found -> check(found, range, visibility)))
                .call(feed::drain);
    }

    /** Refuses a range whose database is not one of its workspace's. One that is hidden does not exist. */
    private static void check(List<ApplicationSummary> found, TrashRange range, Visibility visibility) {
        long id = range.scope().databaseId();
        if (found.isEmpty() || !visibility.sees(range.scope())) {
            throw Scope.missingDatabase(id);
        }
        if (found.get(0).workspace() != range.workspaceId()) {
            throw ErrorCode.ERROR_APPLICATION_NOT_IN_GROUP.because("Database " + id + " is not in this workspace.");
        }
    }

    private Uni<List<ApplicationSummary>> ask(Caller caller, List<Long> workspaceIds, List<Long> ids) {
        ApplicationSummary.Query query = new ApplicationSummary.Query(workspaceIds, ids);
        return services.ask(
                        caller, Service.SCHEMA, "/internal/applications/summaries", query, ApplicationSummary[].class)
                .map(List::of);
    }
}
