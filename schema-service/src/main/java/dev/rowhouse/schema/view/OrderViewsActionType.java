package dev.rowhouse.schema.view;

import static dev.rowhouse.schema.catalog.OrderEvent.Type.VIEWS_REORDERED;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.action.AbstractActionType;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.Rearrangement;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.web.Reordering;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.OrderEvent;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;

@Singleton
final class OrderViewsActionType extends AbstractActionType<OrderViewsActionType.Params> {

    private final Catalog catalog;
    private final TableChanges changes;
    private final EventLog events;

    OrderViewsActionType(Catalog catalog, TableChanges changes, EventLog events) {
        super("order_views", Params.class);
        this.catalog = catalog;
        this.changes = changes;
        this.events = events;
    }

    record Params(TableId tableId, Rearrangement order) {}

    Uni<Void> perform(Caller caller, TableId table, List<Long> ids) {
        return arrange(
                caller,
                table,
                all -> Reordering.apply(ids, all, view -> view.id, StoredView::moveTo, StoredView::notInTable));
    }

    @Override
    public Uni<Void> undo(Caller caller, Params params) {
        return redo(caller, new Params(params.tableId(), params.order().reversed()));
    }

    @Override
    public Uni<Void> redo(Caller caller, Params params) {
        return arrange(caller, params.tableId(), all -> CatalogEntity.replay(all, params.order()));
    }

    private Uni<Void> arrange(Caller caller, TableId id, Consumer<List<StoredView>> change) {
        return catalog.table(caller, Operation.ORDER_VIEWS, id)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.changeViews(
                        scope,
                        table -> StoredView.liveIn(id).chain(all -> {
                            Params params = new Params(id, CatalogEntity.rearrange(all, change));
                            return events.append(
                                    caller,
                                    OrderEvent.of(VIEWS_REORDERED, scope, all)
                                            .as(Action.inTable(this, scope).about(table.name), params));
                        })));
    }
}
