package dev.rowhouse.schema.field;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.PurgeSet;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Destroys a field that is not live, with all that belongs to it. Runs while its database's schema changes wait. */
@Singleton
public record FieldPurge(Database database, CatalogKinds kinds, PurgeLog log) {
    /** All but its column, which takes the table's lock. Its related field goes too, and so do its former ones. */
    public Uni<Void> destroy(Scope scope, FieldId id) {
        Sql doomed = Sql.of("""
                with recursive doomed(id) as (
                    select ?::bigint
                    union select next.id from doomed, lateral (
                        select related_field_id from catalog.field where id = doomed.id
                        union all select detached_field_id from catalog.conversion where field_id = doomed.id) next(id))
                select table_id, id from catalog.field join doomed using (id) where state <> 'LIVE'""", id.value());
        return Panache.flush()
                .chain(() -> database.list(
                        doomed,
                        row -> scope.ofTable(new TableId(row.getLong(0))).ofField(new FieldId(row.getLong(1)))))
                .call(fields -> kinds.purge(new PurgeSet(List.of(), List.of(), fields)))
                .chain(fields -> log.append(fields.stream()
                        .map(field -> Purged.of(FieldTrash.item(field.fieldId()), field))
                        .toList()));
    }
}
