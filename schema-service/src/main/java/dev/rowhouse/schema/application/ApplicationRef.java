package dev.rowhouse.schema.application;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.schema.catalog.Application;

/** The details of an event about a database, and so the params of the action that made or deleted it. */
public record ApplicationRef(long applicationId, String name) {
    public enum Type implements EventType<ApplicationRef> {
        APPLICATION_CREATED,
        APPLICATION_UPDATED,
        APPLICATION_DELETED;

        @Override
        public Broadcast broadcast() {
            return this == APPLICATION_DELETED
                    ? Broadcast.of(Service.SCHEMA, Channel.MEMBERS, Channel.SHARED_VIEWS)
                    : Broadcast.of(Service.SCHEMA, Channel.MEMBERS);
        }
    }

    public static Event event(Type type, Application application) {
        return Event.of(type, application.workspaceId, new ApplicationRef(application.id, application.name))
                .in(application.scope());
    }
}
