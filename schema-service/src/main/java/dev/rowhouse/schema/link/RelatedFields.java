package dev.rowhouse.schema.link;

import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_CREATED;
import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_DELETED;
import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_RESTORED;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.Rule;
import dev.rowhouse.model.rule.Rules;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEdit;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.FieldListener;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.FieldNames;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.rule.RuleEnforcer;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the field at a link's other end in step with the link. */
@Singleton
@Priority(FieldListener.LINKS)
public record RelatedFields(
        Database database, FieldLoader loader, RuleEnforcer rules, LinkAccess access, EventLog events)
        implements FieldListener {
    @Override
    public Uni<?> created(FieldChange change, List<Field> fields) {
        return Async.forEach(change.fields(), field -> update(change.caller(), change.scope(), field));
    }

    @Override
    public Uni<?> edited(FieldChange change, FieldEdit edit) {
        StoredField field = change.field();
        Long before = field.relatedFieldId;
        return update(change.caller(), change.scope(), field, edit.effects().detachedFieldId)
                .invoke(() ->
                        edit.effects().detachedFieldId = Objects.equals(before, field.relatedFieldId) ? null : before);
    }

    @Override
    public Uni<?> trashing(FieldChange change) {
        return requireRelated(change, Operation.DELETE_FIELD);
    }

    @Override
    public Uni<?> restoring(FieldChange change) {
        return requireRelated(change, Operation.RESTORE_FIELD);
    }

    private Uni<Void> requireRelated(FieldChange change, Operation operation) {
        return StoredField.relatedTo(change.fields())
                .chain(related -> access.requireRelated(change.caller(), operation, change.scope(), related));
    }

    /** Removes the related field if the field no longer has the same one, and gives it one if it should have. */
    public Uni<Void> update(Caller caller, Scope scope, StoredField field) {
        return update(caller, scope, field, null);
    }

    /** @param formerId one that it had before, to bring back in place of a new one */
    private Uni<Void> update(Caller caller, Scope scope, StoredField field, @Nullable Long formerId) {
        boolean wanted = field.joinTableId != null && field.get(LinkFieldType.HAS_RELATED_FIELD);
        return field.related()
                .chain(present -> Async.forEach(
                        present,
                        related -> wanted && Objects.equals(related.joinTableId, field.joinTableId)
                                ? Async.done()
                                : detach(caller, scope, field, related)))
                .chain(() -> wanted && field.relatedFieldId == null
                        ? provide(caller, scope, field, formerId)
                        : Async.done());
    }

    /** Takes the links that lead to a table out of sight, as the table goes to the trash. */
    public static Uni<Void> suspendLinksTo(TableId table) {
        return linksTo(table)
                .invoke(links -> links.forEach(link -> link.suspended = true))
                .replaceWithVoid();
    }

    public static Uni<Void> resumeLinksTo(TableId table) {
        return linksTo(table).chain(links -> Async.forEach(links, RelatedFields::resume));
    }

    private static Uni<List<StoredField>> linksTo(TableId table) {
        return StoredField.list("linkedTableId = ?1 and tableId <> ?1 order by id", table.value());
    }

    private static Uni<List<StoredField>> resume(StoredField link) {
        return StoredField.liveIn(link.table()).invoke(others -> {
            if (link.state == TrashState.LIVE) {
                FieldNames.makeRoomFor(link, others);
            }
            link.suspended = false;
        });
    }

    /** It holds no cells of its own, so it gets no entry in the trash. Its row stays, for undo to bring back. */
    private Uni<Void> detach(Caller caller, Scope scope, StoredField field, StoredField related) {
        field.relatedFieldId = null;
        related.relatedFieldId = null;
        related.state = TrashState.TRASHED;
        return access.requireRelated(caller, Operation.DELETE_FIELD, scope, List.of(related))
                .chain(() ->
                        database.executeOnce(related.joinTable().orElseThrow().dropSingleIndex()))
                .chain(() -> events.append(caller, FieldEvent.of(FIELD_DELETED, related, scope)));
    }

    private Uni<Void> provide(Caller caller, Scope scope, StoredField field, @Nullable Long formerId) {
        return StoredField.<StoredField>findById(requireNonNullElse(formerId, 0L))
                .chain(former ->
                        former != null && former.detached() && Objects.equals(former.joinTableId, field.joinTableId)
                                ? attach(caller, scope.ofTable(former.table()), field, former)
                                : create(caller, scope, field));
    }

    /** With its id, so that its filters, its options in views and its roles hold again. */
    private Uni<Void> attach(Caller caller, Scope target, StoredField field, StoredField related) {
        return access.requireRelated(caller, Operation.RESTORE_FIELD, target, List.of(related))
                .chain(() -> StoredField.liveIn(related.table()))
                .invoke(others -> {
                    FieldNames.makeRoomFor(related, others);
                    related.state = TrashState.LIVE;
                    related.relatedFieldId = field.id;
                    field.relatedFieldId = related.id;
                })
                .chain(() -> loader.load(related, target))
                .chain(loaded -> rules.enforce(Rules.of(target.table(), loaded).stream()
                        .filter(Rule.SingleLink.class::isInstance)
                        .toList()))
                .chain(() -> events.append(caller, FieldEvent.of(FIELD_RESTORED, related, target)));
    }

    private Uni<Void> create(Caller caller, Scope scope, StoredField field) {
        StoredField related = new StoredField();
        related.tableId = requireNonNull(field.linkedTableId);
        related.type = field.type;
        related.linkedTableId = field.tableId;
        related.joinTableId = field.joinTableId;
        related.joinReversed = !field.joinReversed;
        related.relatedFieldId = field.id;
        related.set(LinkFieldType.TABLE, Optional.of(field.tableId));
        return UserTable.<UserTable>findById(field.tableId)
                .call(own -> StoredField.liveIn(related.table())
                        .invoke(others -> place(related, own.name, field.name, others)))
                .chain(() -> related.persist())
                .chain(() -> access.requireRelated(caller, Operation.UPDATE_FIELD, scope, List.of(related)))
                .invoke(() -> field.relatedFieldId = related.id)
                .chain(() -> events.append(caller, FieldEvent.of(FIELD_CREATED, related, scope)));
    }

    private static void place(StoredField related, String tableName, String fieldName, List<StoredField> others) {
        FieldNames.checkCount(others.size() + 1);
        related.name = FieldNames.free(tableName, " - " + fieldName, others);
        related.position =
                others.stream().mapToInt(other -> other.position + 1).max().orElse(0);
    }
}
