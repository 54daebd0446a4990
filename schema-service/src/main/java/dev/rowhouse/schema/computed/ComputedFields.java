package dev.rowhouse.schema.computed;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_UPDATED;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.CompiledType;
import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.computed.Dependency;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.field.Trait;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.CatalogCompiler;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEdit;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.FieldListener;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.UserTable;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonObject;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Keeps what is stored of computed fields in step with the fields that they read: their text, their type or their error,
 * and which tables they look into. No cell is stored, so this costs the same for any number of rows.
 */
@Singleton
@Priority(FieldListener.FORMULAS)
final class ComputedFields implements FieldListener {
    /** Bounds what is held in memory while a whole database is settled. */
    private static final int TABLES_AT_ONCE = 50;

    private final Database database;
    private final CatalogCompiler compiler;
    private final EventLog events;
    private final String[] typeNames;

    ComputedFields(Database database, CatalogCompiler compiler, EventLog events, FieldTypes types) {
        this.database = database;
        this.compiler = compiler;
        this.events = events;
        this.typeNames = types.all().stream()
                .filter(ComputedType.class::isInstance)
                .map(FieldType::name)
                .toArray(String[]::new);
    }

    /** For a database that was copied or imported, and that nobody sees yet. Gives the fields that are broken. */
    Uni<List<StoredField>> settleDatabase(Scope scope) {
        List<StoredField> broken = new ArrayList<>();
        return tablesWithComputedFields(scope, Sql.TRUE)
                .chain(tables -> Multi.createFrom()
                        .iterable(tables)
                        .group()
                        .intoLists()
                        .of(TABLES_AT_ONCE)
                        .collect()
                        .asList())
                .chain(batches -> Async.forEach(
                        batches,
                        batch -> settle(scope, batch)
                                .invoke(settled -> settled.stream()
                                        .filter(Settled::isBroken)
                                        .map(Settled::stored)
                                        .forEach(broken::add))
                                .call(StoredField::writeAndForget)))
                .replaceWith(broken);
    }

    @Override
    public Uni<?> created(FieldChange change, List<Field> fields) {
        return follow(change);
    }

    @Override
    public Uni<?> edited(FieldChange change, FieldEdit edit) {
        return follow(change);
    }

    @Override
    public Uni<?> trashed(FieldChange change) {
        return follow(change);
    }

    @Override
    public Uni<?> restored(FieldChange change) {
        return follow(change);
    }

    /**
     * Collects the other fields of the table that use the field or have changed with it. Those elsewhere that have
     * changed get events of their own.
     */
    private Uni<?> follow(FieldChange change) {
        if (change.batch()) {
            return Async.done();
        }
        Scope scope = change.scope();
        StoredField changed = change.field();
        return settleAround(scope)
                .call(settled ->
                        announce(scope, settled.stream().filter(one -> one.stored().tableId != changed.tableId)))
                .invoke(settled -> settled.stream()
                        .filter(one -> one.stored().tableId == changed.tableId
                                && !one.stored().id.equals(changed.id))
                        .filter(one -> one.changed() || one.reads(changed.fieldId()))
                        .forEach(one -> change.dependents().add(one.stored())));
    }

    /** Also raises the version of every other table whose model rests on this one. */
    @Override
    public Uni<?> tableChanged(TableId table) {
        Sql place = Sql.of(
                "select workspace_id, a.id from catalog.application a join catalog.user_table t on t.application_id = a.id where t.id = ?",
                table.value());
        return database.list(
                        place,
                        row -> Scope.database(row.getLong(0), row.getLong(1)).ofTable(table))
                .chain(found -> Async.forEach(
                        found, scope -> settleAround(scope).chain(settled -> announce(scope, settled.stream()))));
    }

    /** A change to a table can also make, break or hide links in others, so what looks into those is settled too. */
    private Uni<List<Settled>> settleAround(Scope scope) {
        Sql near = Sql.of(
                "select ?::bigint union select table_id from catalog.field where linked_table_id = ?",
                scope.tableId(),
                scope.tableId());
        Sql affected = Sql.of("""
                t.id = any(array(? union select field.table_id from catalog.field_source source
                    join catalog.field field on field.id = source.field_id where source.table_id in (?)))""", near, near);
        return tablesWithComputedFields(scope, affected)
                .chain(tables -> tables.isEmpty()
                        ? Async.item(List.<Settled>of())
                        : settle(scope, tables).call(() -> raiseVersions(scope, tables)));
    }

    private Uni<List<TableId>> tablesWithComputedFields(Scope scope, Sql condition) {
        Sql query = Sql.of("""
                select id from catalog.user_table t where application_id = ? and state = 'LIVE' and ?
                and exists (select from catalog.field where table_id = t.id and state = 'LIVE' and type = any(?::text[]))
                order by id""", scope.databaseId(), condition, typeNames);
        return Panache.flush().chain(() -> database.list(query, row -> new TableId(row.getLong(0))));
    }

    private Uni<List<Settled>> settle(Scope scope, List<TableId> tables) {
        return compiler.compile(scope, tables)
                .map(all -> tables.stream()
                        .flatMap(table -> all.fieldsOf(table).stream())
                        .filter(field -> field.is(Trait.COMPUTED))
                        .toList())
                .chain(fields -> StoredField.withIds(
                                fields.stream().map(field -> field.id().value()).toList())
                        .map(stored -> fields.stream()
                                .map(field -> Settled.store(
                                        field,
                                        requireNonNull(stored.get(field.id().value()))))
                                .toList()))
                .call(settled -> database.execute(FieldSources.replace(
                        settled.stream().map(Settled::field).toList())));
    }

    /** A link shows its target's primary field, so the tables that link to a computed one rest on its sources too. */
    private Uni<Integer> raiseVersions(Scope scope, List<TableId> tables) {
        Sql ids = Sql.ids(tables.stream().map(TableId::value).toList());
        return Panache.flush()
                .chain(() -> database.execute(Sql.of("""
                update catalog.user_table set version = greatest(version + 1, ?)
                where id <> ? and id = any(? || array(
                    select link.table_id from catalog.field shown join catalog.field link on link.linked_table_id = shown.table_id
                    where shown.table_id = any(?) and shown.is_primary and shown.type = any(?::text[])))""", UserTable.clock(), scope.tableId(), ids, ids, typeNames)));
    }

    /** In nobody's name, so that the client that caused the change is told as well. */
    private Uni<Void> announce(Scope scope, Stream<Settled> fields) {
        return Async.forEach(
                fields.filter(Settled::changed).toList(),
                one -> events.append(Caller.of(Actor.nobody()), FieldEvent.of(FIELD_UPDATED, one.stored(), scope)));
    }

    /** @param changed whether the API now shows it differently */
    private record Settled(Field field, StoredField stored, boolean changed) {
        static Settled store(Field field, StoredField stored) {
            // Through text, so that equal numbers are equal nodes.
            ObjectNode now = Json.read(field.options().toJson().toString(), ObjectNode.class);
            ObjectNode before = stored.optionsJson();
            if (!now.equals(before)) {
                stored.options = new JsonObject(now.toString());
            }
            return new Settled(field, stored, !ResultOptions.forApi(now).equals(ResultOptions.forApi(before)));
        }

        boolean isBroken() {
            return CompiledType.of(field).flatMap(CompiledType::problem).isPresent();
        }

        boolean reads(FieldId other) {
            return Dependency.behind(field).anyMatch(source -> source.field().equals(other));
        }
    }
}
