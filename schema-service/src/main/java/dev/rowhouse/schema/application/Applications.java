package dev.rowhouse.schema.application;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.web.Reordering;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.table.UserTable;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Singleton
final class Applications {
    private final Database database;
    private final Catalog catalog;
    private final Permissions permissions;
    private final EventLog events;

    Applications(Database database, Catalog catalog, Permissions permissions, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.permissions = permissions;
        this.events = events;
    }

    Uni<List<ApplicationJson>> listAll(Caller caller) {
        return permissions
                .workspacesAllowing(caller, Operation.LIST_DATABASES)
                .chain(workspaces ->
                        listIn(workspaces.stream().collect(toMap(WorkspaceSummary::id, WorkspaceSummary::name))));
    }

    Uni<List<ApplicationJson>> list(Caller caller, long workspaceId) {
        return catalog.workspace(caller, Operation.LIST_DATABASES, workspaceId)
                .chain(place -> listIn(Map.of(workspaceId, place.workspaceName())));
    }

    Uni<ApplicationJson> get(Caller caller, long id) {
        return catalog.application(caller, Operation.READ_DATABASE, id)
                .chain(place -> database.snapshot(
                        () -> Application.<Application>findById(id).chain(found -> describe(found, place))));
    }

    Uni<ApplicationJson> create(Caller caller, long workspaceId, String name) {
        Application application = new Application();
        application.workspaceId = workspaceId;
        application.name = name;
        return catalog.workspace(caller, Operation.CREATE_DATABASE, workspaceId)
                .chain(place -> database.transaction(() -> lockSiblings(workspaceId)
                        .invoke(others -> application.position =
                                others.isEmpty() ? 1 : others.get(others.size() - 1).position + 1)
                        .chain(() -> application.persist())
                        .call(() -> events.append(caller, event("application_created", application)))
                        .chain(() -> describe(application, place))));
    }

    Uni<ApplicationJson> rename(Caller caller, long id, @Nullable String name) {
        return catalog.application(caller, Operation.UPDATE_DATABASE, id)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .invoke(application -> application.name = requireNonNullElse(name, application.name))
                        .call(application -> events.append(caller, event("application_updated", application)))
                        .chain(application -> describe(application, place))));
    }

    Uni<Void> reorder(Caller caller, long workspaceId, List<Long> ids) {
        return catalog.workspace(caller, Operation.ORDER_DATABASES, workspaceId)
                .chain(() -> database.transaction(() -> lockSiblings(workspaceId)
                        .invoke(all -> Reordering.apply(
                                ids,
                                all,
                                one -> one.id,
                                (one, place) -> one.position = place,
                                Applications::notInWorkspace))
                        .chain(() -> events.append(
                                caller,
                                Event.of("applications_reordered", workspaceId, Map.of("application_ids", ids))))));
    }

    Uni<Void> trash(Caller caller, long id) {
        return catalog.application(caller, Operation.DELETE_DATABASE, id)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .invoke(application -> application.state = TrashState.TRASHED)
                        .chain(application -> events.append(
                                caller,
                                event("application_deleted", application)
                                        .with(TrashChange.trashed(
                                                ApplicationTrashType.item(id),
                                                place.scope(),
                                                application.name,
                                                place.workspaceName()))))));
    }

    Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedApplication(caller, item)
                .chain(() -> database.transaction(() -> Application.lock(item.id(), TrashState.TRASHED, item::missing)
                        .invoke(application -> application.state = TrashState.LIVE)
                        .chain(application -> events.append(
                                caller,
                                event("application_created", application).with(TrashChange.restored(item))))));
    }

    private Uni<List<ApplicationJson>> listIn(Map<Long, String> workspaceNames) {
        return database.snapshot(
                () -> Application.liveIn(workspaceNames.keySet()).chain(all -> describe(all, workspaceNames)));
    }

    private static Uni<ApplicationJson> describe(Application application, Catalog.Place place) {
        return describe(List.of(application), Map.of(application.workspaceId, place.workspaceName()))
                .map(one -> one.get(0));
    }

    private static Uni<List<ApplicationJson>> describe(
            List<Application> applications, Map<Long, String> workspaceNames) {
        return UserTable.liveIn(
                        applications.stream().map(application -> application.id).toList())
                .map(tables -> tables.stream().collect(groupingBy(table -> table.applicationId)))
                .map(tables -> applications.stream()
                        .map(one -> ApplicationJson.of(
                                one,
                                requireNonNull(workspaceNames.get(one.workspaceId)),
                                tables.getOrDefault(one.id, List.of())))
                        .toList());
    }

    /** The workspace's row is another service's, so a lock on its name stands in for it. */
    private Uni<List<Application>> lockSiblings(long workspaceId) {
        return database.lock("applications of " + workspaceId).chain(() -> Application.liveIn(List.of(workspaceId)));
    }

    private static Event event(String type, Application application) {
        return Event.of(
                type, application.workspaceId, Map.of("application_id", application.id, "name", application.name));
    }

    private static RowhouseException notInWorkspace(long id) {
        return ErrorCode.ERROR_APPLICATION_NOT_IN_GROUP.because("Database " + id + " is not in this workspace.");
    }
}
