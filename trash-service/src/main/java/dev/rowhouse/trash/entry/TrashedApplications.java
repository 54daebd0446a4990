package dev.rowhouse.trash.entry;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.trash.ApplicationSummary;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Asks schema-service about databases, the trashed ones included. */
@Singleton
final class TrashedApplications {
    private final ServiceClient services;

    TrashedApplications(ServiceClient services) {
        this.services = services;
    }

    Uni<List<ApplicationSummary>> in(Caller caller, List<Long> workspaceIds) {
        return ask(caller, new ApplicationSummary.Query(workspaceIds, List.of()));
    }

    /** Refuses a range whose database is not one of its workspace's. One that is hidden does not exist. */
    Uni<?> check(Caller caller, TrashRange range, Visibility visibility) {
        return Async.inTurn(
                range.applicationId().stream().toList(),
                id -> ask(caller, new ApplicationSummary.Query(List.of(), List.of(id)))
                        .invoke(found -> check(found, range, visibility)));
    }

    private static void check(List<ApplicationSummary> found, TrashRange range, Visibility visibility) {
        long id = range.scope().databaseId();
        if (found.isEmpty() || !visibility.sees(range.scope())) {
            throw Scope.missingDatabase(id);
        }
        if (found.get(0).workspace() != range.workspaceId()) {
            throw ErrorCode.ERROR_APPLICATION_NOT_IN_GROUP.because("Database " + id + " is not in this workspace.");
        }
    }

    private Uni<List<ApplicationSummary>> ask(Caller caller, ApplicationSummary.Query query) {
        return services.ask(
                        caller, Service.SCHEMA, "/internal/applications/summaries", query, ApplicationSummary[].class)
                .map(List::of);
    }
}
