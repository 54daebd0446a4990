package dev.rowhouse.schema.application;

import dev.rowhouse.platform.event.Event;
import dev.rowhouse.schema.catalog.Application;

/** The details of an event about a database, and so the params of the action that made or deleted it. */
public record ApplicationRef(long applicationId, String name) {
    public static Event event(String type, Application application) {
        return Event.of(type, application.workspaceId, new ApplicationRef(application.id, application.name))
                .in(application.scope());
    }
}
