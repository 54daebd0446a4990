package dev.rowhouse.schema.view;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.view.part.BrokenFilters;
import dev.rowhouse.schema.view.part.ConversionMark;
import dev.rowhouse.schema.view.part.Part;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Finds the views that visitors reach, and that a change to fields would close to them. Changes nothing. */
@Singleton
public record SharedViewImpact(Database database, ViewLoader loader) {
    /** @param shared false if visitors reach it only as the rows that a shared form offers for a link */
    public record ClosedView(long id, String name, long tableId, boolean shared) {}

    /**
     * @param fields the table's, as they would be
     * @param converted the fields whose cells a conversion would change
     */
    public Uni<List<ClosedView>> among(Scope table, List<Field> fields, Set<FieldId> converted) {
        return database.list(reached(table), row -> row.getLong(0))
                .chain(ids -> ids.isEmpty()
                        ? Async.item(List.<StoredView>of())
                        : StoredView.<StoredView>list("id in ?1 order by position, id", ids))
                .chain(stored -> loader.load(stored, table))
                .map(views -> views.stream()
                        .filter(view -> !BrokenFilters.close(view) && wouldClose(view, fields, converted))
                        .map(View::stored)
                        .map(view -> new ClosedView(view.id, view.name, view.tableId, view.isPublic))
                        .toList());
    }

    private static boolean wouldClose(View view, List<Field> fields, Set<FieldId> converted) {
        View changed = view.among(fields);
        for (FieldId field : converted) {
            for (Part filter : FilterMarking.filtersOn(field, view)) {
                changed = changed.with(ConversionMark.LOSSY.putOn(filter));
            }
        }
        return BrokenFilters.close(changed);
    }

    private static Sql reached(Scope table) {
        return Sql.of("""
                select v.id from catalog.view v where v.table_id = ? and v.state = 'LIVE' and (v.is_public or exists (
                    select from catalog.field link join catalog.view form on form.table_id = link.table_id
                    where link.linked_table_id = v.table_id and link.state = 'LIVE' and link.options ->> ?::text = v.id::text
                      and form.state = 'LIVE' and form.is_public and form.field_options::jsonb -> link.id::text ->> 'enabled' = 'true'))""", table.tableId(), LinkFieldType.SELECTION_VIEW.key());
    }
}
