package dev.rowhouse.platform.event;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.service.Service;

/**
 * A table was made, changed or deleted.
 *
 * @param forceTableRefresh whether its rows have changed without events of their own
 */
public record TableEvent(
        TableId tableId,
        long databaseId,
        String name,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean forceTableRefresh) {
    public enum Type implements EventType<TableEvent> {
        TABLE_CREATED,
        TABLE_UPDATED,
        TABLE_DELETED;

        @Override
        public Broadcast broadcast() {
            return switch (this) {
                case TABLE_CREATED -> Broadcast.of(Service.SCHEMA, Channel.MEMBERS);
                case TABLE_UPDATED ->
                    Broadcast.of(Service.SCHEMA, Channel.MEMBERS, Channel.SHARED_VIEWS, Channel.DEPENDENTS);
                case TABLE_DELETED -> Broadcast.of(Service.SCHEMA, Channel.MEMBERS, Channel.SHARED_VIEWS);
            };
        }
    }
}
