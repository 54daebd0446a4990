package dev.rowhouse.schema.view;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.FieldChange;
import dev.rowhouse.schema.catalog.FieldEdit;
import dev.rowhouse.schema.catalog.FieldListener;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.storage.Converter;
import dev.rowhouse.schema.view.part.FilterKind;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartCopy;
import dev.rowhouse.schema.view.part.PartRestorer;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.Priority;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;

/** Takes from views what a field's conversion makes meaningless, and gives it back when that is undone. */
@Singleton
@Priority(FieldListener.VIEWS)
record ViewFieldListener(
        Database database, ViewLoader loader, Converter converter, PartRestorer restorer, EventLog events)
        implements FieldListener {
    /** Counting the losses reads every cell, so it is done only if a filter rests on them, in a trashed view too. */
    @Override
    public Uni<?> editing(FieldChange change, FieldEdit edit) {
        if (edit.reversal() != null || !edit.converts()) {
            return Async.done();
        }
        FieldId field = change.field().fieldId();
        return viewsReading(change.scope())
                .call(views -> views.stream()
                                .allMatch(view ->
                                        FilterMarking.filtersOn(field, view).isEmpty())
                        ? Async.done()
                        : converter
                                .preview(edit.conversion())
                                .invoke(cells -> edit.effects().misleadsFilters = cells.costsCells()));
    }

    @Override
    public Uni<?> edited(FieldChange change, FieldEdit edit) {
        FieldEdit.SideEffects effects = edit.effects();
        ViewLosses undone =
                effects.viewParts == null ? ViewLosses.NONE : Json.read(effects.viewParts.toString(), ViewLosses.class);
        FilterMarking marking = new FilterMarking(
                change.field().fieldId(), edit.changesType(), effects.misleadsFilters, undone.filters());
        return removeUnfit(change.caller(), change.scope(), marking)
                .invoke(losses -> effects.viewParts = Json.tree(losses))
                .chain(() -> undone.equals(ViewLosses.NONE) ? Async.item(List.<View>of()) : allViews(change.scope()))
                .chain(views -> Async.forEach(views, view -> restoreLosses(change, view, undone)));
    }

    /** Removes what no longer fits an edited field and marks its filters, in trashed views too. Gives what it did. */
    private Uni<ViewLosses> removeUnfit(Caller caller, Scope scope, FilterMarking marking) {
        if (marking.isIdle()) {
            return Async.item(ViewLosses.NONE);
        }
        ViewLosses losses = new ViewLosses(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        return (marking.retyped() ? allViews(scope) : Async.item(List.<View>of()))
                .call(views -> Async.forEach(views, view -> refit(caller, scope, view, marking.field(), losses)))
                .chain(() -> viewsReading(scope))
                .chain(views -> Async.forEach(
                        views,
                        view -> Async.forEach(
                                marking.mark(view, scope, losses), event -> events.append(caller, event))))
                .replaceWith(losses);
    }

    /** Deletes a purged field's sorts, group-bys and options, from trashed views too. Its filters stay, broken. */
    Uni<Void> forgetField(Scope scope, FieldId field) {
        return allViews(scope)
                .invoke(views -> views.forEach(view -> view.perField().forget(field)))
                .map(views -> views.stream()
                        .flatMap(view -> view.allParts().stream())
                        .filter(part -> part.field().filter(field::equals).isPresent())
                        .toList())
                .chain(parts -> Async.forEach(parts, ViewFieldListener::forget));
    }

    private static Uni<Void> forget(Part part) {
        if (!part.kind().outlivesItsField()) {
            return Entities.delete(part.stored());
        }
        part.stored().settings =
                FilterKind.withoutField(part.settings().toJson()).toString();
        return Async.done();
    }

    /** Those of the table, and of the tables that show its cells in links or computed fields. */
    private Uni<List<View>> viewsReading(Scope scope) {
        Sql tables = Sql.of("""
                select id from catalog.user_table where state = 'LIVE' and id = any(array(
                    select ?::bigint union select table_id from catalog.table_dependencies where source_table_id = ?))
                order by id""", scope.tableId(), scope.tableId());
        return database.list(tables, row -> scope.ofTable(new TableId(row.getLong(0))))
                .chain(found -> Async.mapEach(found, this::allViews))
                .map(lists -> lists.stream().flatMap(List::stream).toList());
    }

    private Uni<List<View>> allViews(Scope scope) {
        return StoredView.<StoredView>list("tableId = ?1 order by id", scope.tableId())
                .chain(stored -> loader.load(stored, scope));
    }

    /** With the same ids. Whatever someone has set in their place since stays. */
    private Uni<Void> restoreLosses(FieldChange change, View view, ViewLosses losses) {
        long id = view.stored().id;
        losses.options().stream()
                .filter(lost -> lost.viewId() == id)
                .forEach(lost -> view.perField().undoRefit(change.field().fieldId(), lost.edit()));
        return restorer.restoreWhatFits(
                change.caller(),
                change.scope(),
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
        return Async.forEach(
                unfit,
                part -> Entities.delete(part.stored())
                        .chain(() -> events.append(caller, ViewEvent.partsDeleted(scope, view, List.of(part)))));
    }
}
