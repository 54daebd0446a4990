package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.NumberingType;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEdit;
import dev.rowhouse.schema.catalog.FieldListener;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.storage.Columns;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.List;

/** If a field counts rows, numbers them as the request's {@code view_id} has them: those that the view shows first. */
@Singleton
@Priority(FieldListener.NUMBERING)
record NumberingByView(ViewLoader views, FieldLoader fields, FilterTypes filters, Columns columns)
        implements FieldListener {
    private static final String VIEW_ID = "view_id";

    @Override
    public Uni<?> created(FieldChange change, List<Field> added) {
        return Async.forEach(added, field -> number(change.scope(), field, change.request()));
    }

    @Override
    public Uni<?> edited(FieldChange change, FieldEdit edit) {
        return edit.changesType() ? number(change.scope(), edit.plan().field(), change.request()) : Async.done();
    }

    private Uni<Void> number(Scope scope, Field field, ObjectNode body) {
        if (!(field.type() instanceof NumberingType numbering) || !body.hasNonNull(VIEW_ID)) {
            return Async.done();
        }
        long viewId = viewIdIn(body);
        return StoredView.live(viewId)
                .call(view ->
                        view.tableId == scope.tableId() ? Async.done() : Async.failure(StoredView.notInTable(viewId)))
                .chain(view -> views.load(view, scope))
                .chain(view -> orderOf(ViewDefinitions.of(view), scope))
                .chain(order -> columns.refill(scope.table(), field, numbering.numberBy(order)));
    }

    private Uni<Sql> orderOf(ViewDefinition view, Scope scope) {
        return fields.model(scope)
                .map(model -> Sql.of(
                        "r.trashed, (?) is not true, ?",
                        filters.condition(view.filters(), model, Conversion.ROW),
                        Ordering.of(model, view.order(), Conversion.ROW).sql()));
    }

    private static long viewIdIn(ObjectNode body) {
        try {
            return JsonValues.id(body.get(VIEW_ID));
        } catch (InvalidValueException problem) {
            throw Problems.at(VIEW_ID, problem);
        }
    }
}
