package dev.rowhouse.schema.drift;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_DELETED;
import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_RESTORED;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.HoldingActionType;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.action.TrashTarget;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.field.FieldPurge;
import dev.rowhouse.schema.field.FieldTrash;
import dev.rowhouse.schema.field.FieldWriter;
import dev.rowhouse.schema.rule.RuleEnforcer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Undo gives the columns back to whoever made them. The fields do not go to the trash, whose purge would drop the
 * columns: they wait out of sight, with no column, for a redo.
 */
@Singleton
final class AdoptColumnsActionType extends AbstractActionType<AdoptColumnsActionType.Params>
        implements HoldingActionType<AdoptColumnsActionType.Params> {
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldAccess access;
    private final FieldTypes types;
    private final Adoption adoption;
    private final DriftFinder drift;
    private final FieldLoader loader;
    private final FieldWriter writer;
    private final FieldPurge purge;
    private final RuleEnforcer rules;
    private final EventLog events;
    private final OthersWork othersWork;

    AdoptColumnsActionType(
            Catalog catalog,
            TableChanges changes,
            FieldAccess access,
            FieldTypes types,
            Adoption adoption,
            DriftFinder drift,
            FieldLoader loader,
            FieldWriter writer,
            FieldPurge purge,
            RuleEnforcer rules,
            EventLog events,
            OthersWork othersWork) {
        super("adopt_columns", Params.class);
        this.catalog = catalog;
        this.changes = changes;
        this.access = access;
        this.types = types;
        this.adoption = adoption;
        this.drift = drift;
        this.loader = loader;
        this.writer = writer;
        this.purge = purge;
        this.rules = rules;
        this.events = events;
        this.othersWork = othersWork;
    }

    /** @param columns by field id */
    record Params(Scope scope, Map<Long, String> columns) {
        List<FieldId> fieldIds() {
            return columns.keySet().stream().sorted().map(FieldId::new).toList();
        }
    }

    /** The event, with each new field's column. */
    record Adopted(long tableId, Map<Long, String> columns) {
        enum Type implements EventType<Adopted> {
            COLUMNS_ADOPTED
        }
    }

    /** Runs under the table's lock. */
    Uni<Adoption.Outcome> perform(Caller caller, Scope scope, Optional<List<String>> names) {
        return adoption.adopt(caller, scope, names).call(outcome -> {
            Params params = new Params(
                    scope,
                    outcome.fields().stream()
                            .collect(toMap(field -> field.id, field -> requireNonNull(field.columnName))));
            Event adopted = Event.of(
                    Adopted.Type.COLUMNS_ADOPTED, scope.workspaceId(), new Adopted(scope.tableId(), params.columns()));
            return outcome.fields().isEmpty()
                    ? Async.done()
                    : events.append(caller, adopted.as(Action.inTable(this, scope), params));
        });
    }

    @Override
    public Uni<?> undo(Caller caller, Params params) {
        Scope scope = params.scope();
        return access.change(
                caller,
                Operation.ADOPT_COLUMNS,
                scope.table(),
                place -> Async.forEach(params.fieldIds(), id -> catalog.field(caller, Operation.DELETE_FIELD, id))
                        .chain(() -> StoredField.live(params.fieldIds()))
                        .call(() -> othersWork.protect(
                                caller,
                                TrashTarget.fields(scope, params.columns().keySet())))
                        .call(fields -> rulesOf(scope, fields).chain(rules::drop))
                        .invoke(fields -> fields.forEach(this::giveUp))
                        .chain(fields -> writer.announce(caller, FIELD_DELETED, fields, scope)));
    }

    @Override
    public Uni<?> redo(Caller caller, Params params) {
        Scope scope = params.scope();
        return access.change(
                caller,
                Operation.ADOPT_COLUMNS,
                scope.table(),
                place -> givenUp(params)
                        .call(fields -> drift.unknown(scope.table())
                                .call(free ->
                                        loader.load(fields, scope).invoke(loaded -> checkFree(params, loaded, free))))
                        .call(fields -> StoredField.liveIn(scope.table())
                                .invoke(live -> takeBack(params, fields, new ArrayList<>(live))))
                        .call(fields -> rulesOf(scope, fields).chain(rules::enforce))
                        .chain(fields -> writer.announce(caller, FIELD_RESTORED, fields, scope)));
    }

    @Override
    public Uni<?> release(Params params) {
        return changes.lockDatabase(params.scope())
                .chain(() -> givenUp(params))
                .chain(fields -> Async.forEach(fields, field -> purge.destroy(params.scope(), field.fieldId())));
    }

    private void giveUp(StoredField field) {
        FieldTrash.checkNotPrimary(field);
        if (!field.hasColumn(types)) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "\"" + field.name + "\" has since become a type that has no column.");
        }
        field.state = TrashState.TRASHED;
        field.columnName = null;
    }

    private static void takeBack(Params params, List<StoredField> fields, List<StoredField> others) {
        for (StoredField field : fields) {
            FieldNames.makeRoomFor(field, others);
            field.state = TrashState.LIVE;
            field.columnName = params.columns().get(field.id);
            others.add(field);
        }
    }

    private static Uni<List<StoredField>> givenUp(Params params) {
        return StoredField.withIds(params.columns().keySet())
                .map(found -> found.values().stream()
                        .filter(field -> field.columnName == null)
                        .toList());
    }

    private static void checkFree(Params params, List<Field> fields, List<RealColumn> free) {
        boolean fit = fields.stream()
                .allMatch(field -> free.stream()
                        .anyMatch(column -> column.name()
                                        .equals(params.columns().get(field.id().value()))
                                && column.hasTypeOf(field)));
        if (!fit || fields.size() < params.columns().size()) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because(
                    "One of these columns has since been dropped, changed or adopted.");
        }
    }

    private Uni<List<Rule>> rulesOf(Scope scope, List<StoredField> fields) {
        return loader.load(fields, scope).chain(loaded -> rules.involving(scope, loaded));
    }
}
