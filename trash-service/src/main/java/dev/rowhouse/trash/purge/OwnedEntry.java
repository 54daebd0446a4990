package dev.rowhouse.trash.purge;

import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.trash.PurgeRequest;
import dev.rowhouse.platform.trash.TrashItem;
import io.vertx.sqlclient.Row;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** An entry as its owner is told of it, and who that is. */
record OwnedEntry(Service owner, PurgeRequest.Entry entry) {
    static final Sql COLUMNS =
            Sql.of("owner, id, item_type, item_id, nullif(parent_item_id, 0), workspace_id, application_id, table_id");

    static OwnedEntry read(Row row) {
        TrashItem item = new TrashItem(row.getString(2), row.getLong(3), row.getLong(4));
        long fieldId = item.type().equals("field") ? item.id() : 0;
        Scope scope = new Scope(row.getLong(5), row.getLong(6), row.getLong(7), fieldId);
        return new OwnedEntry(Service.valueOf(row.getString(0)), new PurgeRequest.Entry(row.getLong(1), item, scope));
    }

    /** Splits the entries into the groups that can share a call, and keeps their order. */
    static Collection<List<OwnedEntry>> groupedBy(Function<OwnedEntry, ?> key, List<OwnedEntry> entries) {
        return entries.stream()
                .collect(groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    static PurgeRequest requestFor(List<OwnedEntry> entries) {
        return new PurgeRequest(entries.stream().map(OwnedEntry::entry).toList());
    }
}
