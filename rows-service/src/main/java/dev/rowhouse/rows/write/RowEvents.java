package dev.rowhouse.rows.write;

import dev.rowhouse.model.change.RowEvent;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.rows.table.OpenTable;
import java.util.List;
import java.util.stream.Stream;

/** Builds the events about rows. They describe the whole table, whatever their caller sees of it. */
public final class RowEvents {
    private RowEvents() {}

    /** @param members further keys and values of the details in turn, as for {@code json_build_object} */
    public static Event of(String type, OpenTable table, Sql members) {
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

    /** Those of the fields that are links and show in the linked table too. */
    public static Stream<Field> twoWayLinks(List<Field> fields) {
        return fields.stream().filter(field -> field.link().isPresent() && field.get(LinkFieldType.HAS_RELATED_FIELD));
    }
}
