package dev.rowhouse.schema.field;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.CatalogEntity;
import dev.rowhouse.schema.rule.RuleKeeper;
import dev.rowhouse.schema.table.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** A trashed field keeps its cells and loses only its rules. A link's related field goes and returns with it. */
@Singleton
final class FieldTrashType implements TrashType {
    private final Catalog catalog;
    private final TableChanges changes;
    private final FieldLoader loader;
    private final RuleKeeper rules;
    private final EventLog events;

    FieldTrashType(Catalog catalog, TableChanges changes, FieldLoader loader, RuleKeeper rules, EventLog events) {
        this.catalog = catalog;
        this.changes = changes;
        this.loader = loader;
        this.rules = rules;
        this.events = events;
    }

    @Override
    public String name() {
        return "field";
    }

    Uni<Void> trash(Caller caller, FieldId id) {
        TrashItem item = new TrashItem(name(), id.value(), null);
        return catalog.field(caller, Operation.DELETE_FIELD, id)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(
                        scope,
                        table -> StoredField.live(id)
                                .call(field -> withRelated(field, one -> remove(one, scope)))
                                .chain(field -> announce(
                                        caller,
                                        "field_deleted",
                                        field,
                                        scope,
                                        TrashChange.trashed(item, scope, field.name, table.name)))));
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedField(caller, item)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(
                        scope,
                        table -> StoredField.<StoredField>findById(item.id())
                                .map(found -> CatalogEntity.expect(found, TrashState.TRASHED, item::missing))
                                .call(field -> withRelated(field, one -> bringBack(one, scope.ofTable(one.table()))))
                                .chain(field ->
                                        announce(caller, "field_restored", field, scope, TrashChange.restored(item)))));
    }

    /** Nothing can write a trashed link, so only rules on columns have to come off. */
    private Uni<Void> remove(StoredField stored, Scope scope) {
        if (stored.isPrimary) {
            throw ErrorCode.ERROR_CANNOT_DELETE_PRIMARY_FIELD.because(
                    "\"" + stored.name + "\" is the primary field. Make another field primary first.");
        }
        return columnRules(stored, scope).chain(rules::lift).invoke(() -> stored.state = TrashState.TRASHED);
    }

    private Uni<Void> bringBack(StoredField stored, Scope scope) {
        if (stored.suspended) {
            throw ErrorCode.ERROR_CANT_RESTORE_AS_RELATED_TABLE_TRASHED.because(
                    "This link leads to a table that is in the trash. Restore that first.");
        }
        return StoredField.liveIn(stored.table())
                .invoke(others -> FieldNames.makeRoomFor(stored, others))
                .invoke(() -> stored.state = TrashState.LIVE)
                .call(() -> relaxIfUnfilled(stored, scope))
                .chain(() -> columnRules(stored, scope))
                .chain(rules::enforce);
    }

    /** Rows added meanwhile have nothing in this field. That must not keep its other cells in the trash. */
    private Uni<Void> relaxIfUnfilled(StoredField stored, Scope scope) {
        return loader.load(stored, scope)
                .chain(field -> field.required()
                        ? rules.breakers(Rules.required(scope.table(), field))
                        : Async.item(List.<Long>of()))
                .invoke(unfilled -> {
                    if (!unfilled.isEmpty()) {
                        stored.set(Field.REQUIRED, false);
                    }
                })
                .replaceWithVoid();
    }

    private Uni<List<Rule>> columnRules(StoredField stored, Scope scope) {
        return stored.joinTableId != null
                ? Async.item(List.of())
                : loader.load(stored, scope).chain(field -> rules.involving(scope, field));
    }

    private static Uni<Void> withRelated(StoredField field, Function<StoredField, Uni<?>> step) {
        return step.apply(field).chain(field::related).chain(related -> Async.inTurn(related, step));
    }

    private Uni<Void> announce(Caller caller, String type, StoredField field, Scope scope, TrashChange change) {
        return events.append(caller, FieldEvents.of(type, field, scope).with(change))
                .chain(field::related)
                .chain(related ->
                        Async.inTurn(related, other -> events.append(caller, FieldEvents.of(type, other, scope))));
    }
}
