package dev.rowhouse.schema.catalog;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import java.util.List;

/** A workspace's databases, a database's tables or a table's views were put in this order. */
public record OrderEvent(List<Long> ids) {
    public enum Type implements EventType<OrderEvent> {
        APPLICATIONS_REORDERED,
        TABLES_REORDERED,
        VIEWS_REORDERED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.SCHEMA, this == VIEWS_REORDERED ? Channel.TABLE : Channel.MEMBERS);
        }
    }

    public static Event of(Type type, Scope parent, List<? extends CatalogEntity> all) {
        return Event.of(type, parent.workspaceId(), new OrderEvent(CatalogEntity.idsInOrder(all)))
                .in(parent);
    }
}
