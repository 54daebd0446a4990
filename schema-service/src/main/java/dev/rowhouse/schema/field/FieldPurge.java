package dev.rowhouse.schema.field;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Purged;
import dev.rowhouse.schema.view.ViewFieldListener;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Destroys a field that is not live, with all that belongs to it. Runs while its database's schema changes wait. */
@Singleton
public final class FieldPurge {
    private final Database database;
    private final ViewFieldListener views;
    private final PurgeLog log;

    FieldPurge(Database database, ViewFieldListener views, PurgeLog log) {
        this.database = database;
        this.views = views;
        this.log = log;
    }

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
                .call(fields -> Async.inTurn(fields, field -> views.forgetField(field, new FieldId(field.fieldId()))))
                .call(fields ->
                        delete(Sql.ids(fields.stream().map(Scope::fieldId).toList())))
                .chain(fields -> log.append(fields.stream()
                        .map(field -> Purged.of(FieldTrash.item(field.fieldId()), field))
                        .toList()));
    }

    /** A former related field may share its join table with a link that lives on. */
    private Uni<Void> delete(Sql ids) {
        Sql delete = Sql.of("""
                with conversions as (delete from catalog.conversion where field_id = any(?) returning id, join_table_id),
                fields as (delete from catalog.field where id = any(?) returning table_id, join_table_id, linked_table_id),
                constraints as (
                    delete from catalog.table_constraint where table_id in (select table_id from fields) and field_ids && ?),
                raised as (
                    update catalog.user_table
                    set version = greatest(version + 1, (extract(epoch from clock_timestamp()) * 1e6)::bigint)
                    where id in (select table_id from fields))
                select 'data.lost_cells_' || id from conversions
                union select 'data.link_' || join_table_id
                from (select join_table_id from conversions union select join_table_id from fields) joined
                where join_table_id is not null and not exists (
                    select from catalog.field other
                    where other.join_table_id = joined.join_table_id and other.id <> all(?)
                        and other.table_id in (select table_id from fields union select linked_table_id from fields))""", ids, ids, ids, ids);
        return database.list(delete, row -> Sql.of(row.getString(0)))
                .chain(tables -> tables.isEmpty()
                        ? Async.done()
                        : database.executeOnce(Sql.of("drop table if exists ?", Sql.list(tables.stream()))));
    }
}
