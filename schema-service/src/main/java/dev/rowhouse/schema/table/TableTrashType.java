package dev.rowhouse.schema.table;

import static dev.rowhouse.platform.event.TableEvent.Type.TABLE_CREATED;
import static dev.rowhouse.platform.event.TableEvent.Type.TABLE_DELETED;
import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_DELETED;
import static dev.rowhouse.schema.catalog.FieldEvent.Type.FIELD_RESTORED;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.action.OthersWork;
import dev.rowhouse.platform.action.TrashTarget;
import dev.rowhouse.platform.action.Trashable;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.Deletions;
import dev.rowhouse.platform.trash.TrashChange;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.trash.TrashType;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.link.RelatedFields;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** The links that lead to a trashed table are out of sight until it returns, and are purged with it. */
@Singleton
public record TableTrashType(
        Database database,
        Catalog catalog,
        TableChanges changes,
        TablePurge purge,
        EventLog events,
        OthersWork othersWork,
        Deletions deletions)
        implements TrashType, Trashable {
    private static final String NAME = "table";

    static TrashItem item(TableId id) {
        return new TrashItem(NAME, id.value(), null);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Uni<Void> trash(Caller caller, long tableId, ActionType<?> action) {
        TableId id = new TableId(tableId);
        return catalog.table(caller, Operation.DELETE_TABLE, id)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(
                        scope,
                        table -> deletions
                                .requireAllIn(caller, scope)
                                .chain(() -> othersWork.protect(caller, TrashTarget.table(scope)))
                                .chain(() -> RelatedFields.suspendLinksTo(id))
                                .invoke(() -> table.state = TrashState.TRASHED)
                                .chain(() -> Application.<Application>findById(table.applicationId))
                                .map(parent -> TableRef.event(TABLE_DELETED, scope, table)
                                        .as(table.action(action, scope))
                                        .with(TrashChange.trashed(item(id), scope, table.name, parent.name)))
                                .chain(event -> events.append(caller, event))
                                .chain(() -> announceLinksTo(caller, scope, FIELD_DELETED))));
    }

    @Override
    public Uni<Void> restore(Caller caller, long id) {
        return restore(caller, item(new TableId(id)));
    }

    @Override
    public Uni<Void> restore(Caller caller, TrashItem item) {
        return catalog.trashedTable(caller, item)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.change(
                        scope,
                        TrashState.TRASHED,
                        item::missing,
                        table -> RelatedFields.resumeLinksTo(table.tableId())
                                .invoke(() -> table.state = TrashState.LIVE)
                                .map(resumed -> TableRef.event(TABLE_CREATED, scope, table)
                                        .with(TrashChange.restored(item)))
                                .chain(event -> events.append(caller, event))
                                .chain(() -> announceLinksTo(caller, scope, FIELD_RESTORED))));
    }

    @Override
    public Uni<Integer> condemn(TrashItem item, Scope scope) {
        Sql condemn =
                Sql.of("update catalog.user_table set state = 'PURGING' where id = ? and state = 'TRASHED'", item.id());
        return changes.lockDatabase(scope).chain(() -> database.execute(condemn));
    }

    @Override
    public Uni<Boolean> purge(TrashItem item, Scope scope) {
        Sql condemned = Sql.of("select id from catalog.user_table where id = ? and state = 'PURGING'", item.id());
        return database.list(condemned, row -> row.getLong(0))
                .chain(found -> purge.purge(scope, found))
                .replaceWith(true);
    }

    /** To those who watch another table, its link to this one is deleted and restored like any field. */
    private Uni<Void> announceLinksTo(Caller caller, Scope scope, FieldEvent.Type type) {
        return StoredField.<StoredField>list(
                        "linkedTableId = ?1 and tableId <> ?1 and state = LIVE order by id", scope.tableId())
                .chain(links -> Async.forEach(links, link -> events.append(caller, FieldEvent.of(type, link, scope))));
    }
}
