package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.conversion.Conversion;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.field.NumberingType;
import dev.rowhouse.model.filter.FilterTypes;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.Ordering;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.storage.Columns;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartCopy;
import dev.rowhouse.schema.view.part.PartRestorer;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** What the making or the conversion of a field has to do with its table's views. Runs under the table's lock. */
@Singleton
public final class ViewFieldListener {
    private static final String VIEW_ID = "view_id";

    private final Database database;
    private final ViewLoader loader;
    private final Columns columns;
    private final FieldLoader fields;
    private final FilterTypes filters;
    private final PartRestorer revival;
    private final EventLog events;

    ViewFieldListener(
            Database database,
            ViewLoader loader,
            Columns columns,
            FieldLoader fields,
            FilterTypes filters,
            PartRestorer revival,
            EventLog events) {
        this.database = database;
        this.revival = revival;
        this.loader = loader;
        this.columns = columns;
        this.fields = fields;
        this.filters = filters;
        this.events = events;
    }

    /**
     * Removes what no longer fits an edited field and marks its filters, in trashed views too. Gives what it did, for
     * {@link #putBack} and for the marking of the way back.
     */
    public Uni<ViewLosses> takeUnfit(Caller caller, Scope scope, FilterMarking marking) {
        if (marking.isIdle()) {
            return Async.item(ViewLosses.NONE);
        }
        ViewLosses losses = new ViewLosses(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        return (marking.retyped() ? allViews(scope) : Async.item(List.<View>of()))
                .call(views -> Async.inTurn(views, view -> refit(caller, scope, view, marking.field(), losses)))
                .chain(() -> viewsReading(scope))
                .chain(views -> Async.inTurn(
                        views,
                        view -> Async.inTurn(marking.mark(view, scope, losses), event -> events.append(caller, event))))
                .replaceWith(losses);
    }

    /** Whether a filter reads the field, in a trashed view too. */
    public Uni<Boolean> filterBy(Scope scope, FieldId field) {
        return viewsReading(scope)
                .map(views -> views.stream()
                        .anyMatch(view -> !FilterMarking.filtersOn(field, view).isEmpty()));
    }

    /**
     * Gives the views back what they lost, with the same ids, once the field has its former type again. Whatever
     * someone has set in its place since stays.
     */
    public Uni<Void> putBack(Caller caller, Scope scope, FieldId field, ViewLosses losses) {
        return allViews(scope).chain(views -> Async.inTurn(views, view -> putBack(caller, scope, view, field, losses)));
    }

    /** Deletes a purged field's sorts, group-bys and options, from trashed views too. Its filters stay, broken. */
    public Uni<Void> forgetField(Scope scope, FieldId field) {
        return allViews(scope)
                .invoke(views -> views.forEach(view -> view.perField().forget(field)))
                .map(views -> views.stream()
                        .flatMap(view -> view.allParts().stream())
                        .filter(part -> part.field().filter(field::equals).isPresent())
                        .toList())
                .chain(parts -> Async.inTurn(parts, ViewFieldListener::forget));
    }

    private static Uni<Void> forget(Part part) {
        if (!part.kind().outlivesItsField()) {
            return part.stored().delete();
        }
        part.stored().settings =
                FilterKind.withoutField(part.settings().toJson()).toString();
        return Async.done();
    }

    /** Numbers the rows as the request's {@code view_id} has them, if the field counts rows: those that it shows first. */
    public Uni<Void> numberByView(Scope scope, Field field, ObjectNode body) {
        if (!(field.type() instanceof NumberingType numbering) || !body.hasNonNull(VIEW_ID)) {
            return Async.done();
        }
        long viewId = viewIdIn(body);
        return StoredView.live(viewId)
                .call(view ->
                        view.tableId == scope.tableId() ? Async.done() : Async.failure(StoredView.notInTable(viewId)))
                .chain(view -> loader.load(view, scope))
                .chain(view -> orderOf(ViewDefinitions.of(view), scope))
                .chain(order -> columns.refill(scope.table(), field, numbering.numberBy(order)));
    }

    /** Those of the table, and of the tables that show its cells in links or computed fields. */
    private Uni<List<View>> viewsReading(Scope scope) {
        Sql tables = Sql.of("""
                select id from catalog.user_table where state = 'LIVE' and id = any(array(
                    select ?::bigint union select table_id from catalog.table_dependencies where source_table_id = ?))
                order by id""", scope.tableId(), scope.tableId());
        return database.list(tables, row -> scope.ofTable(new TableId(row.getLong(0))))
                .chain(found -> Async.mapInTurn(found, this::allViews))
                .map(lists -> lists.stream().flatMap(List::stream).toList());
    }

    private Uni<List<View>> allViews(Scope scope) {
        return StoredView.<StoredView>list("tableId = ?1 order by id", scope.tableId())
                .chain(stored -> loader.load(stored, scope));
    }

    private Uni<Void> putBack(Caller caller, Scope scope, View view, FieldId field, ViewLosses losses) {
        long id = view.stored().id;
        losses.options().stream()
                .filter(lost -> lost.viewId() == id)
                .forEach(lost -> view.perField().undoRefit(field, lost.edit()));
        return revival.reviveWhatFits(
                caller,
                scope,
                view,
                losses.parts().stream().filter(part -> part.viewId() == id).toList());
    }

    private Uni<Void> refit(Caller caller, Scope scope, View view, FieldId field, ViewLosses losses) {
        view.perField()
                .refit(field)
                .ifPresent(edit -> losses.options().add(new ViewLosses.LostOptions(view.stored().id, edit)));
        List<Part> unfit = view.allParts().stream()
                .filter(part -> part.field().filter(field::equals).isPresent() && !part.appliesTo(view.fields()))
                .filter(part -> !part.kind().outlivesItsField())
                .toList();
        unfit.forEach(part -> losses.parts().add(PartCopy.of(part)));
        return Async.inTurn(
                unfit,
                part -> part.stored()
                        .delete()
                        .chain(() -> events.append(
                                caller,
                                ViewEvents.of(
                                        part.kind().name() + "_deleted",
                                        scope,
                                        view.stored(),
                                        List.of(part.toJson()),
                                        null))));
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
