package dev.rowhouse.schema.field;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_CREATED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.FieldListeners;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldPlan;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.link.LinkTargets;
import dev.rowhouse.schema.storage.Columns;
import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Creates fields: their metadata and their cells. Runs under the table's lock. */
@Singleton
public record FieldWriter(
        Database database,
        FieldPlanner planner,
        FieldLoader loader,
        Columns columns,
        FieldListeners listeners,
        EventLog events) {
    /** The body that would create a field like this one. */
    public static Uni<ObjectNode> requestFor(Field field, @Nullable String description) {
        ObjectNode body = SelectOptions.forCopy(field)
                .put("name", field.name())
                .put("type", field.type().name())
                .put("description", description);
        body.set(FieldRequest.CONSTRAINTS, Json.tree(FieldJson.constraints(field.unique())));
        return LinkTargets.withoutPurgedView(body);
    }

    /** Adds a field as part of some larger action. */
    public Uni<Void> create(Caller caller, Scope scope, ObjectNode body) {
        FieldChange change = new FieldChange(caller, scope, StoredField.blank(scope.table()), body);
        return planner.planAmongOthers(caller, scope, change.field(), body)
                .chain(plan -> add(change, plan, Optional.empty(), null));
    }

    /**
     * Adds a field after the others.
     *
     * @param cellsFrom a field of the same type whose cells the new one starts with
     */
    Uni<FieldChange> create(
            Caller caller, Scope scope, ObjectNode body, Optional<Field> cellsFrom, ActionType<?> action) {
        FieldChange change = new FieldChange(caller, scope, StoredField.blank(scope.table()), body);
        return planner.plan(caller, scope, change.field(), Optional.empty(), body)
                .chain(plan -> add(change, plan, cellsFrom, action))
                .replaceWith(change);
    }

    private Uni<Void> add(
            FieldChange change, FieldPlan plan, Optional<Field> cellsFrom, @Nullable ActionType<?> action) {
        Scope scope = change.scope();
        TableId table = scope.table();
        StoredField stored = change.field();
        stored.define(plan);
        return SiblingFields.admit(database, table, plan)
                .invoke(siblings -> siblings.place(stored))
                .chain(() -> stored.persistAndFlush())
                .chain(() -> loader.load(stored, scope))
                .call(field -> cellsFrom
                        .map(original -> columns.addCopy(table, field, original))
                        .orElseGet(() -> columns.add(table, List.of(field))))
                .call(field -> listeners.tell(listener -> listener.created(change, List.of(field))))
                .chain(() -> events.append(
                        change.caller(),
                        FieldEvent.of(FIELD_CREATED, stored, scope, change.dependents())
                                .as(
                                        FieldEvent.action(action, stored, scope),
                                        new FieldEvent.Subject(stored.fieldId()))));
    }

    /** Adds many fields in a few statements. The caller has checked their names and their number. */
    public Uni<List<StoredField>> createAll(Caller caller, Scope scope, List<FieldPlan> plans) {
        TableId table = scope.table();
        return insert(
                        table,
                        plans.stream()
                                .map(plan -> StoredField.planned(table, plan))
                                .toList())
                .call(stored -> loader.load(stored, scope)
                        .call(fields -> columns.add(table, fields))
                        .call(fields -> listeners.tell(
                                listener -> listener.created(new FieldChange(caller, scope, stored, true), fields))))
                .call(stored -> announce(caller, FIELD_CREATED, stored, scope));
    }

    /** Stores fields after the others, in one statement, and makes no place for their cells. */
    public Uni<List<StoredField>> insert(TableId table, List<StoredField> fields) {
        Sql insert = Sql.of(
                """
                insert into catalog.field (table_id, name, type, position, is_primary, description, is_unique, options, state,
                    linked_table_id, join_table_id, join_reversed, suspended, external_key, column_name)
                select table_id, name, type,
                    position + (select coalesce(max(position) + 1, 0) from catalog.field where table_id = ? and state = 'LIVE' and not suspended),
                    false, description, is_unique, options, 'LIVE', linked_table_id, join_table_id, false, false, external_key, column_name
                from jsonb_populate_recordset(null::catalog.field, ?) order by position returning id""",
                table.value(),
                Sql.json(IntStream.range(0, fields.size())
                        .mapToObj(i -> rowOf(fields.get(i)).put("position", i))
                        .toList()));
        return Panache.flush()
                .chain(() -> database.list(insert, row -> row.getLong(0)))
                .chain(ids -> StoredField.withIds(ids)
                        .map(found -> ids.stream().map(found::get).toList()));
    }

    public Uni<Void> announce(Caller caller, FieldEvent.Type type, List<StoredField> fields, Scope scope) {
        return database.execute(FieldEvent.forEach(caller, type, fields, scope))
                .invoke(events::announce)
                .replaceWithVoid();
    }

    private static ObjectNode rowOf(StoredField field) {
        return Json.object()
                .put("table_id", field.tableId)
                .put("state", field.state.name())
                .put("name", field.name)
                .put("type", field.type)
                .put("description", field.description)
                .put("is_unique", field.isUnique)
                .put("linked_table_id", field.linkedTableId)
                .put("join_table_id", field.joinTableId)
                .put("external_key", field.externalKey)
                .put("column_name", field.columnName)
                .set("options", field.optionsJson());
    }
}
