package dev.rowhouse.schema.sync;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.HoldingActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldUndoRecords;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.Supplier;

/** Makes a table's fields match an outside system's list, as one transaction and one step of undo. */
@Singleton
final class SyncFieldsActionType extends AbstractActionType<FieldSync.Done>
        implements HoldingActionType<FieldSync.Done> {
    private final Database database;
    private final Catalog catalog;
    private final Permissions permissions;
    private final FieldAccess access;
    private final FieldTypes types;
    private final FieldSync sync;
    private final FieldUndoRecords undoRecords;
    private final EventLog events;

    SyncFieldsActionType(
            Database database,
            Catalog catalog,
            Permissions permissions,
            FieldAccess access,
            FieldTypes types,
            FieldSync sync,
            FieldUndoRecords undoRecords,
            EventLog events) {
        super("sync_fields", FieldSync.Done.class);
        this.database = database;
        this.catalog = catalog;
        this.permissions = permissions;
        this.access = access;
        this.types = types;
        this.sync = sync;
        this.undoRecords = undoRecords;
        this.events = events;
    }

    /** The event. */
    record Synced(long tableId, SyncReport fields) {
        enum Type implements EventType<Synced> {
            FIELDS_SYNCED
        }
    }

    /** Most syncs find nothing to do, so the first look takes no lock that a reader or a writer of rows would notice. */
    Uni<SyncReport> perform(Caller caller, TableId table, SyncRequest request) {
        return catalog.table(caller, Operation.SYNC_FIELDS, table)
                .chain(place -> changeable(caller, place).chain(allowed -> {
                    Supplier<Uni<SyncPlan>> plan = () -> StoredField.liveIn(table)
                            .map(live -> SyncPlan.of(
                                    request,
                                    place,
                                    live,
                                    field -> allowed.contains(field.scopeIn(place.scope())),
                                    types));
                    if (request.dryRun()) {
                        return access.inspect(
                                place, () -> plan.get().chain(made -> dryRun(caller, place.scope(), made)));
                    }
                    return database.snapshot(plan)
                            .chain(first -> first.changesNothing()
                                    ? Async.item(first.report())
                                    : access.change(
                                            place, () -> plan.get().chain(made -> apply(caller, place.scope(), made))));
                }));
    }

    @Override
    public Uni<?> undo(Caller caller, FieldSync.Done done) {
        return access.change(
                caller,
                Operation.SYNC_FIELDS,
                done.tableId(),
                place -> requireAll(caller, place, done).chain(() -> sync.undo(caller, place.scope(), done)));
    }

    @Override
    public Uni<?> redo(Caller caller, FieldSync.Done done) {
        return access.change(
                caller,
                Operation.SYNC_FIELDS,
                done.tableId(),
                place -> requireAll(caller, place, done).chain(() -> sync.redo(caller, place.scope(), done)));
    }

    @Override
    public Uni<?> release(FieldSync.Done done) {
        return Async.forEach(done.edited(), edit -> undoRecords.forget(edit.undoRecordId()));
    }

    private Uni<SyncReport> apply(Caller caller, Scope scope, SyncPlan plan) {
        SyncReport expected = plan.report();
        if (plan.changesNothing()) {
            return Async.item(expected);
        }
        return sync.apply(caller, scope, plan).chain(done -> {
            SyncReport report = expected.withCreated(done.created());
            Event synced =
                    Event.of(Synced.Type.FIELDS_SYNCED, scope.workspaceId(), new Synced(scope.tableId(), report));
            return events.append(caller, synced.as(Action.inTable(this, scope), done))
                    .replaceWith(report);
        });
    }

    /** The new fields are reported by ids that no field will ever have. */
    private Uni<SyncReport> dryRun(Caller caller, Scope scope, SyncPlan plan) {
        Sql spareIds = Sql.of(
                "select nextval(pg_get_serial_sequence('catalog.field', 'id')) from generate_series(1, ?::integer)",
                plan.created().size());
        return sync.check(caller, scope, plan)
                .chain(() -> database.list(spareIds, row -> new FieldId(row.getLong(0))))
                .map(ids -> plan.report().withCreated(ids));
    }

    private Uni<Selection> requireAll(Caller caller, Catalog.Place place, FieldSync.Done done) {
        return changeable(caller, place).invoke(allowed -> {
            if (!done.fields().map(place.scope()::ofField).allMatch(allowed::contains)) {
                throw SyncPlan.denied();
            }
        });
    }

    private Uni<Selection> changeable(Caller caller, Catalog.Place place) {
        return permissions.narrow(caller, Operation.UPDATE_FIELD, place.scope().workspaceId());
    }
}
