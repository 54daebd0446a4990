package dev.rowhouse.schema.view;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.TableChanges;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The way to one view: checks the caller, opens the transaction and loads the view as the caller sees it. */
@Singleton
public record ViewAccess(Database database, Catalog catalog, TableChanges changes, ViewLoader loader) {
    public <T> Uni<T> read(Caller caller, long viewId, Function<View, Uni<T>> work) {
        return catalog.view(caller, Operation.READ_VIEW, viewId)
                .chain(place -> database.snapshot(() -> load(viewId, place).chain(work::apply)));
    }

    /** Changes the view's settings or parts, and raises its version. The work appends its own event. */
    public <T> Uni<T> change(Caller caller, long viewId, BiFunction<View, Scope, Uni<T>> work) {
        return lock(
                caller,
                Operation.UPDATE_VIEW,
                viewId,
                (view, scope) ->
                        work.apply(view, scope).invoke(view::checkSharing).invoke(view.stored()::raiseVersion));
    }

    <T> Uni<T> lock(Caller caller, Operation operation, long viewId, BiFunction<View, Scope, Uni<T>> work) {
        return catalog.view(caller, operation, viewId)
                .chain(place -> changes.changeViews(
                        place.scope(), table -> load(viewId, place).chain(view -> work.apply(view, place.scope()))));
    }

    private Uni<View> load(long viewId, Catalog.Place place) {
        return loader.live(viewId, place.scope()).map(view -> view.seenWith(place.visibility()));
    }
}
