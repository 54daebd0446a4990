package dev.rowhouse.rows.write;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.rows.table.OpenTable;

/** Builds the events about rows. They describe the whole table, whatever their caller sees of it. */
public final class RowEvents {
    private RowEvents() {}

    /** @param members further keys and values of the details, alternating, as for {@code json_build_object} */
    public static Event of(RowEvent.Type type, OpenTable table, Sql members) {
        return Event.of(
                        type,
                        table.model().workspaceId(),
                        Sql.of(
                                "json_build_object('table_id', ?, 'webhooks', ?::boolean, ??)",
                                table.id().literal(),
                                WebhookSwitch.isOn(),
                                BulkRows.isUnderWay() ? Sql.of("'" + RowEvent.BULK + "', true, ") : Sql.EMPTY,
                                members))
                .in(Scope.of(table.model()));
    }
}
