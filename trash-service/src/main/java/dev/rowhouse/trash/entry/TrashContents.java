package dev.rowhouse.trash.entry;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.trash.ApplicationSummary;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Answers what is in the trash. */
@Singleton
final class TrashContents {
    private final Database database;
    private final Permissions permissions;
    private final ServiceClient services;
    private final EventFeed feed;

    TrashContents(Database database, Permissions permissions, ServiceClient services, EventFeed feed) {
        this.database = database;
        this.permissions = permissions;
        this.services = services;
        this.feed = feed;
    }

    Uni<TrashStructure> structure(Caller caller) {
        return permissions
                .workspacesAllowing(caller, Operation.READ_TRASH)
                .chain(workspaces -> applications(
                                caller,
                                workspaces.stream().map(WorkspaceSummary::id).toList(),
                                List.of())
                        .map(applications -> TrashStructure.of(workspaces, applications)));
    }

    Uni<Page<EntryJson>> list(Caller caller, long workspaceId, Optional<Long> applicationId, Paging paging) {
        return permissions
                .require(caller, Operation.READ_TRASH, Scope.workspace(workspaceId))
                .call(() -> applicationId
                        .map(id -> checkApplication(caller, workspaceId, id))
                        .orElseGet(Async::done))
                .chain(feed::drain)
                .chain(() -> database.snapshot(() -> page(workspaceId, applicationId.orElse(0L), paging)));
    }

    private static Uni<Page<EntryJson>> page(long workspaceId, long applicationId, Paging paging) {
        var query = TrashEntry.<TrashEntry>find(
                "workspaceId = ?1 and (applicationId = ?2 or ?2 = 0L) order by id desc", workspaceId, applicationId);
        return query.count().chain(count -> {
            int first = (int) Math.min(paging.offset(), count);
            return query.range(first, first + paging.size() - 1)
                    .list()
                    .map(entries -> new Page<>(
                            paging, count, entries.stream().map(EntryJson::of).toList()));
        });
    }

    private Uni<Void> checkApplication(Caller caller, long workspaceId, long id) {
        return applications(caller, List.of(), List.of(id)).chain(found -> {
            if (found.isEmpty()) {
                throw Scope.missingDatabase(id);
            }
            if (found.get(0).workspace() != workspaceId) {
                throw ErrorCode.ERROR_APPLICATION_NOT_IN_GROUP.because("Database " + id + " is not in this workspace.");
            }
            return Async.done();
        });
    }

    private Uni<List<ApplicationSummary>> applications(Caller caller, List<Long> workspaceIds, List<Long> ids) {
        return services.ask(
                        caller,
                        Service.SCHEMA,
                        "/internal/applications/summaries",
                        new ApplicationSummary.Query(workspaceIds, ids),
                        ApplicationSummary[].class)
                .map(List::of);
    }
}
