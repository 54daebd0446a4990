package dev.rowhouse.schema.application;

import static dev.rowhouse.schema.application.ApplicationRef.Type.APPLICATION_UPDATED;

import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Edit;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
final class UpdateApplicationActionType extends AbstractActionType<UpdateApplicationActionType.Change> {
    private final Database database;
    private final Catalog catalog;
    private final Applications applications;
    private final EventLog events;

    UpdateApplicationActionType(Database database, Catalog catalog, Applications applications, EventLog events) {
        super("update_application", Change.class);
        this.database = database;
        this.catalog = catalog;
        this.applications = applications;
        this.events = events;
    }

    record Change(long applicationId, Edit edit) {}

    private record Settings(String name) {}

    Uni<ApplicationJson> perform(Caller caller, long id, Optional<String> name) {
        return catalog.application(caller, Operation.UPDATE_DATABASE, id)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .chain(application -> apply(
                                caller,
                                application,
                                Edit.between(
                                        new Settings(application.name), new Settings(name.orElse(application.name)))))
                        .chain(() -> applications.describe(place, id))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.applicationId(), change.edit().reversed()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return catalog.application(caller, Operation.UPDATE_DATABASE, change.applicationId())
                .chain(place -> Application.lock(place.scope()))
                .chain(application -> apply(caller, application, change.edit()));
    }

    private Uni<Void> apply(Caller caller, Application application, Edit edit) {
        application.name = edit.applyTo(new Settings(application.name), "the database")
                .required("name")
                .asText();
        Event event = ApplicationRef.event(APPLICATION_UPDATED, application)
                .as(application.action(this), new Change(application.id, edit));
        return Panache.flush().chain(() -> events.append(caller, event));
    }
}
