package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.link.RelatedFields;
import dev.rowhouse.schema.rule.RuleKeeper;
import dev.rowhouse.schema.storage.Columns;
import dev.rowhouse.schema.storage.Converter;
import dev.rowhouse.schema.view.ViewUpkeep;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Creates and changes a field: its metadata, its cells, its rules and its related field. Runs under the table's lock. */
@Singleton
public final class FieldWriter {
    private final Database database;
    private final FieldPlanner planner;
    private final FieldLoader loader;
    private final Columns columns;
    private final Converter converter;
    private final RuleKeeper rules;
    private final RelatedFields related;
    private final ViewUpkeep views;
    private final EventLog events;

    FieldWriter(
            Database database,
            FieldPlanner planner,
            FieldLoader loader,
            Columns columns,
            Converter converter,
            RuleKeeper rules,
            RelatedFields related,
            ViewUpkeep views,
            EventLog events) {
        this.database = database;
        this.planner = planner;
        this.loader = loader;
        this.columns = columns;
        this.converter = converter;
        this.rules = rules;
        this.related = related;
        this.views = views;
        this.events = events;
    }

    /** The body that would create a field like this one. */
    public static ObjectNode requestFor(Field field, @Nullable String description) {
        ObjectNode body = SelectOptions.forCopy(field)
                .put("name", field.name())
                .put("type", field.type().name())
                .put("description", description);
        return body.set(FieldRequest.CONSTRAINTS, Json.tree(FieldJson.constraints(field.unique())));
    }

    /**
     * Adds a field after the others. A table's first field is its primary.
     *
     * @param cellsFrom a field of the same type whose cells the new one starts with
     */
    public Uni<StoredField> create(Caller caller, Scope scope, ObjectNode body, Optional<Field> cellsFrom) {
        TableId table = scope.table();
        StoredField stored = new StoredField();
        stored.tableId = table.value();
        return planner.plan(scope, stored, Optional.empty(), body)
                .invoke(stored::define)
                .chain(() -> siblings(table, stored.name, 0))
                .invoke(siblings -> siblings.admit(stored))
                .chain(() -> stored.persistAndFlush())
                .chain(() -> loader.load(stored, scope))
                .call(field -> cellsFrom
                        .map(original -> columns.addCopy(table, field, original))
                        .orElseGet(() -> columns.add(table, field)))
                .call(field -> views.numberByView(scope, field, body))
                .call(field -> rules.enforce(Rules.of(table, field)))
                .chain(() -> finish(caller, scope, stored, "field_created"));
    }

    Uni<StoredField> update(Caller caller, Scope scope, StoredField stored, ObjectNode body) {
        return plan(scope, stored, body)
                .call(change -> apply(scope, stored, change))
                .call(change -> keepViewsWorking(caller, scope, change.conversion(), body))
                .chain(() -> finish(caller, scope, stored, "field_updated"));
    }

    Uni<Converter.Preview> preview(Scope scope, StoredField stored, ObjectNode body) {
        return plan(scope, stored, body).chain(change -> converter.preview(change.conversion()));
    }

    private Uni<Change> plan(Scope scope, StoredField stored, ObjectNode body) {
        return loader.load(stored, scope)
                .chain(before -> planner.plan(scope, stored, Optional.of(before), body)
                        .map(plan -> new Change(plan, new Conversion(scope.table(), before, plan.field(), body))))
                .call(change -> siblings(scope.table(), change.plan().field().name(), stored.id)
                        .invoke(Siblings::checkName));
    }

    /** Rules come off while the cells change. Those that are the same before and after otherwise stay untouched. */
    private Uni<Void> apply(Scope scope, StoredField stored, Change change) {
        Conversion conversion = change.conversion();
        return rules.involving(scope, conversion.before())
                .chain(before -> rules.involving(scope, conversion.after())
                        .call(after -> rules.lift(conversion.changesCells() ? before : Rules.without(before, after)))
                        .call(() -> converter.convert(conversion, stored.definition()))
                        .chain(after ->
                                rules.enforce(conversion.changesCells() ? after : Rules.without(after, before))))
                .invoke(() -> stored.define(change.plan()));
    }

    private Uni<Void> keepViewsWorking(Caller caller, Scope scope, Conversion conversion, ObjectNode body) {
        Field field = conversion.after();
        return field.type().equals(conversion.before().type())
                ? Async.done()
                : views.afterConversion(caller, scope, field.id()).chain(() -> views.numberByView(scope, field, body));
    }

    private Uni<StoredField> finish(Caller caller, Scope scope, StoredField stored, String eventType) {
        return related.update(caller, scope, stored)
                .chain(() -> events.append(caller, FieldEvents.of(eventType, stored, scope)))
                .replaceWith(stored);
    }

    private Uni<Siblings> siblings(TableId table, String name, long ownId) {
        return database.one(
                Sql.of("""
                select count(*)::integer, coalesce(max(position) + 1, 0), coalesce(bool_or(name = ?), false) from catalog.field
                where table_id = ? and id <> ? and state = 'LIVE' and not suspended""", name, table.value(), ownId),
                row -> new Siblings(row.getInteger(0), row.getInteger(1), name, row.getBoolean(2)));
    }

    private record Change(FieldPlan plan, Conversion conversion) {}

    private record Siblings(int count, int nextPosition, String name, boolean nameTaken) {
        void checkName() {
            FieldNames.checkNotReserved(name);
            if (nameTaken) {
                throw ErrorCode.ERROR_FIELD_WITH_SAME_NAME_ALREADY_EXISTS.because(
                        "The table already has a field named \"" + name + "\".");
            }
        }

        void admit(StoredField field) {
            checkName();
            FieldNames.checkCount(count + 1);
            field.position = nextPosition;
            field.isPrimary = count == 0;
        }
    }
}
