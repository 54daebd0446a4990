package dev.rowhouse.schema.application;

import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.Catalog;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
@Singleton
final class UpdateApplicationActionType implements ActionType<UpdateApplicationActionType.Change> {
    private final Database database;
    private final Catalog catalog;
    private final Applications applications;
    private final EventLog events;

    UpdateApplicationActionType(Database database, Catalog catalog, Applications applications, EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.applications = applications;
        this.events = events;
    }

    record Change(long applicationId, Edit name) {}

    @Override
    public String name() {
        return "update_application";
    }

    @Override
    public Class<Change> paramsType() {
        return Change.class;
    }

    Uni<ApplicationJson> perform(Caller caller, long id, Optional<String> name) {
        return catalog.application(caller, Operation.UPDATE_DATABASE, id)
                .chain(place -> database.transaction(() -> Application.lock(place.scope())
                        .chain(application -> rename(
                                caller,
                                application,
                                new Edit(application.name, name.orElse(application.name)),
                                Action.onWorkspace(this, application.workspaceId)))
                        .chain(() -> applications.describe(place, id))));
    }

    @Override
    public Uni<?> undo(Caller caller, Change change) {
        return redo(caller, new Change(change.applicationId(), change.name().reversed()));
    }

    @Override
    public Uni<?> redo(Caller caller, Change change) {
        return catalog.application(caller, Operation.UPDATE_DATABASE, change.applicationId())
                .chain(place -> Application.lock(place.scope()))
                .chain(application -> rename(caller, application, change.name(), null));
    }

    private Uni<Void> rename(Caller caller, Application application, Edit name, @Nullable Action action) {
        application.name = name.replayOn(application.name, "The database's name");
        Event event = Event.of("application_updated", application.workspaceId, new Change(application.id, name));
        return Panache.flush().chain(() -> events.append(caller, event.as(action)));
    }
}
