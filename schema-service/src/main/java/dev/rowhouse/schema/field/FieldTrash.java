package dev.rowhouse.schema.field;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.Extent;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.FieldEvents;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.computed.ComputedFields;
import dev.rowhouse.schema.link.LinkAccess;
import dev.rowhouse.schema.rule.RuleEnforcer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Moves fields of one table to the trash and back, under its lock. A trashed field keeps its cells and loses only its
 * rules. A link's related field goes and returns with it.
 */
@Singleton
public final class FieldTrash {
    static final String TYPE = "field";

    private final FieldLoader loader;
    private final RuleEnforcer rules;
    private final LinkAccess linkAccess;
    private final EventLog events;
    private final ComputedFields computed;
    private final OthersWork othersWork;

    FieldTrash(
            FieldLoader loader,
            RuleEnforcer rules,
            LinkAccess linkAccess,
            EventLog events,
            ComputedFields computed,
            OthersWork othersWork) {
        this.computed = computed;
        this.loader = loader;
        this.rules = rules;
        this.linkAccess = linkAccess;
        this.events = events;
        this.othersWork = othersWork;
    }

    static TrashItem item(long fieldId) {
        return new TrashItem(TYPE, fieldId, null);
    }

    /** Each field gets an entry of its own. Gives the computed fields of the table that a single one bears on. */
    public Uni<List<StoredField>> trash(Caller caller, Scope scope, List<FieldId> ids, @Nullable ActionType<?> action) {
        return StoredField.live(ids)
                .invoke(fields -> fields.forEach(FieldTrash::checkNotPrimary))
                .call(fields -> columnRules(scope, fields).chain(rules::lift))
                .chain(fields -> StoredField.relatedTo(fields)
                        .call(related -> linkAccess.requireRelated(caller, Operation.DELETE_FIELD, scope, related))
                        .invoke(related -> Stream.concat(fields.stream(), related.stream())
                                .forEach(field -> field.state = TrashState.TRASHED))
                        .chain(related -> followersOf(scope, fields)
                                .call(followers -> othersWork.protect(
                                        caller, extentOf(scope, Stream.of(fields, related, followers))))
                                .call(followers -> announceTrashed(caller, scope, fields, followers, action))
                                .call(() -> Async.inTurn(
                                        related,
                                        other -> events.append(
                                                caller, FieldEvents.of("field_deleted", other, scope))))));
    }

    public Uni<Void> restore(Caller caller, Scope scope, List<FieldId> ids) {
        return StoredField.withIds(ids.stream().map(FieldId::value).toList())
                .map(found -> ids.stream()
                        .map(id -> expectTrashed(found.get(id.value()), id))
                        .toList())
                .chain(fields -> StoredField.relatedTo(fields)
                        .call(related -> linkAccess.requireRelated(caller, Operation.RESTORE_FIELD, scope, related))
                        .call(() -> bringBack(caller, scope, fields))
                        .chain(related -> Async.inTurn(
                                related, other -> bringBack(caller, scope.ofTable(other.table()), List.of(other)))));
    }

    public static void checkNotPrimary(StoredField field) {
        if (field.isPrimary) {
            throw ErrorCode.ERROR_CANNOT_DELETE_PRIMARY_FIELD.because(
                    "\"" + field.name + "\" is the primary field. Make another field primary first.");
        }
    }

    /** A formula that someone has built on the field would break, so it counts as work on it. */
    private static Extent extentOf(Scope scope, Stream<Collection<StoredField>> fields) {
        return Extent.fields(
                scope, fields.flatMap(Collection::stream).map(field -> field.id).toList());
    }

    private static StoredField expectTrashed(@Nullable StoredField found, FieldId id) {
        StoredField field = CatalogEntity.expect(
                found == null || found.detached() ? null : found, TrashState.TRASHED, item(id.value())::missing);
        if (field.suspended) {
            throw ErrorCode.ERROR_CANT_RESTORE_AS_RELATED_TABLE_TRASHED.because(
                    "This link leads to a table that is in the trash. Restore that first.");
        }
        return field;
    }

    /** Either field of a pair may be the one that has the entry, so both say that they have left the trash. */
    private Uni<Void> bringBack(Caller caller, Scope scope, List<StoredField> fields) {
        return StoredField.liveIn(scope.table())
                .map(ArrayList::new)
                .invoke(others -> fields.forEach(field -> {
                    FieldNames.makeRoomFor(field, others);
                    field.state = TrashState.LIVE;
                    others.add(field);
                }))
                .chain(() -> Async.inTurn(fields, field -> relaxIfUnfilled(scope, field)))
                .chain(() -> columnRules(scope, fields))
                .chain(rules::enforce)
                .chain(() -> followersOf(scope, fields))
                .chain(followers -> Async.inTurn(
                        fields,
                        field -> events.append(
                                caller,
                                FieldEvents.of("field_restored", field, scope, followers)
                                        .with(TrashChange.restored(item(field.id))))));
    }

    /** Rows added meanwhile have nothing in this field. That must not keep its other cells in the trash. */
    private Uni<List<Long>> relaxIfUnfilled(Scope scope, StoredField stored) {
        return loader.load(stored, scope)
                .chain(field -> field.required()
                        ? rules.rowsOf(Rules.required(scope.table(), field).breakers())
                        : Async.item(List.<Long>of()))
                .invoke(unfilled -> {
                    if (!unfilled.isEmpty()) {
                        stored.set(Field.REQUIRED, false);
                    }
                });
    }

    /** Nothing can write a trashed link, so only rules on columns have to come off. */
    private Uni<List<Rule>> columnRules(Scope scope, List<StoredField> fields) {
        return loader.load(
                        fields.stream()
                                .filter(field -> field.joinTableId == null)
                                .toList(),
                        scope)
                .chain(loaded -> rules.involving(scope, loaded));
    }

    private Uni<Void> announceTrashed(
            Caller caller,
            Scope scope,
            List<StoredField> fields,
            List<StoredField> followers,
            @Nullable ActionType<?> action) {
        return UserTable.<UserTable>findById(scope.tableId())
                .chain(table -> Async.inTurn(
                        fields,
                        field -> events.append(
                                caller,
                                FieldEvents.of("field_deleted", field, scope, followers)
                                        .with(TrashChange.trashed(
                                                item(field.id), scope.ofField(field.fieldId()), field.name, table.name))
                                        .as(
                                                FieldEvents.action(action, field, scope),
                                                new FieldEvents.Subject(field.fieldId())))));
    }

    /** Those of several fields are settled as the change ends, and get events of their own. */
    private Uni<List<StoredField>> followersOf(Scope scope, List<StoredField> fields) {
        return fields.size() == 1 ? computed.follow(scope, fields.get(0)) : Async.item(List.of());
    }
}
