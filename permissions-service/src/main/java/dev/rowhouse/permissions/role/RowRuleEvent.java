package dev.rowhouse.permissions.role;

import dev.rowhouse.platform.event.Broadcast;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.service.Service;
import org.jspecify.annotations.Nullable;

/**
 * A table's row rule was set.
 *
 * @param fieldId null if it has none any more
 */
public record RowRuleEvent(long tableId, @Nullable Long fieldId) {
    public enum Type implements EventType<RowRuleEvent> {
        ROW_RULE_UPDATED;

        @Override
        public Broadcast broadcast() {
            return Broadcast.of(Service.PERMISSIONS, Channel.MEMBERS);
        }
    }
}
