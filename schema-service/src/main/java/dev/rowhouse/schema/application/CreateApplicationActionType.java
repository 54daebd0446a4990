package dev.rowhouse.schema.application;

import static dev.rowhouse.schema.application.ApplicationRef.Type.APPLICATION_CREATED;

import dev.rowhouse.platform.action.CreateItemActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Undo puts the database in the trash, so that redo brings back the same one, with all that is in it. */
@Singleton
final class CreateApplicationActionType extends CreateItemActionType<ApplicationRef> {
    private final Database database;
    private final Catalog catalog;
    private final Applications applications;
    private final EventLog events;

    CreateApplicationActionType(
            Database database,
            Catalog catalog,
            Applications applications,
            ApplicationTrashType trash,
            EventLog events) {
        super("create_application", ApplicationRef.class, ApplicationRef::applicationId, trash);
        this.database = database;
        this.catalog = catalog;
        this.applications = applications;
        this.events = events;
    }

    Uni<ApplicationJson> perform(Caller caller, long workspaceId, String name) {
        Application application = new Application();
        application.workspaceId = workspaceId;
        application.name = name;

        return catalog.workspace(caller, Operation.CREATE_DATABASE, workspaceId)
                .chain(place -> database.transaction(() -> Application.nextPosition(database, workspaceId)
                        .invoke(position -> application.position = position)
                        .chain(() -> application.persist())
                        .call(() -> events.append(
                                caller,
                                ApplicationRef.event(APPLICATION_CREATED, application)
                                        .as(application.action(this))))
                        .chain(() -> applications.describe(place, application.id))));
    }
}
