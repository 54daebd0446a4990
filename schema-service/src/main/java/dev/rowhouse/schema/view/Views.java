package dev.rowhouse.schema.view;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.web.Reordering;
import dev.rowhouse.schema.Catalog;
import dev.rowhouse.schema.table.TableChanges;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** What the routes of a table's views do. */
@Singleton
final class Views {
    private final Database database;
    private final Catalog catalog;
    private final TableChanges changes;
    private final ViewAccess access;
    private final ViewLoader loader;
    private final ViewTypes types;
    private final ViewDescriber describer;
    private final EventLog events;

    Views(
            Database database,
            Catalog catalog,
            TableChanges changes,
            ViewAccess access,
            ViewLoader loader,
            ViewTypes types,
            ViewDescriber describer,
            EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.changes = changes;
        this.access = access;
        this.loader = loader;
        this.types = types;
        this.describer = describer;
        this.events = events;
    }

    Uni<List<ViewJson>> list(
            Caller caller, TableId table, Predicate<StoredView> wanted, long limit, Predicate<String> included) {
        return catalog.table(caller, Operation.LIST_VIEWS, table)
                .chain(place -> database.snapshot(() -> StoredView.liveIn(table)
                        .map(all -> all.stream().filter(wanted).limit(limit).toList())
                        .chain(stored -> loader.load(stored, place.scope()))
                        .chain(views -> describer.describe(views, included))));
    }

    Uni<ViewJson> get(Caller caller, long id, Predicate<String> included) {
        return access.read(caller, id, view -> describer.describe(view, included));
    }

    Uni<ViewJson> create(Caller caller, TableId id, ViewRequest request, Predicate<String> included) {
        return catalog.table(caller, Operation.CREATE_VIEW, id)
                .map(Catalog.Place::scope)
                .chain(scope -> request.passwordHash()
                        .chain(hash -> changes.changeViews(
                                scope,
                                table -> add(scope, request.type(types))
                                        .invoke(view -> request.applyTo(view, hash))
                                        .invoke(Views::showFirstFields)
                                        .call(view -> events.append(
                                                caller,
                                                ViewEvents.of(
                                                        "view_created", scope, view.stored(), null, ViewJson.of(view))))
                                        .chain(view -> describer.describe(view, included)))));
    }

    Uni<ViewJson> update(Caller caller, long id, ViewRequest request, Predicate<String> included) {
        return catalog.view(caller, Operation.UPDATE_VIEW, id)
                .chain(request::passwordHash)
                .chain(hash -> edit(caller, id, view -> request.applyTo(view, hash), included));
    }

    Uni<ViewJson> rotateSlug(Caller caller, long id) {
        return edit(caller, id, view -> view.stored().rotateSlug(), key -> false);
    }

    Uni<Void> reorder(Caller caller, TableId id, List<Long> ids) {
        return catalog.table(caller, Operation.ORDER_VIEWS, id)
                .map(Catalog.Place::scope)
                .chain(scope -> changes.changeViews(
                        scope,
                        table -> StoredView.liveIn(id)
                                .invoke(all -> Reordering.apply(
                                        ids,
                                        all,
                                        one -> one.id,
                                        (one, position) -> one.position = position,
                                        StoredView::notInTable))
                                .chain(() -> events.append(
                                        caller,
                                        Event.of(
                                                "views_reordered",
                                                scope.workspaceId(),
                                                Map.of("table_id", id, "view_ids", ids))))));
    }

    private Uni<ViewJson> edit(Caller caller, long id, Consumer<View> change, Predicate<String> included) {
        return access.change(caller, Operation.UPDATE_VIEW, id, (view, scope) -> {
            ViewJson before = ViewJson.of(view);
            change.accept(view);
            return events.append(caller, ViewEvents.of("view_updated", scope, view.stored(), before, ViewJson.of(view)))
                    .chain(() -> describer.describe(view, included));
        });
    }

    private Uni<View> add(Scope scope, ViewType type) {
        return StoredView.liveIn(scope.table())
                .invoke(ViewLimits::checkRoomAmong)
                .map(others ->
                        others.stream().mapToInt(other -> other.position).max().orElse(0) + 1)
                .chain(position -> StoredView.blank(scope.table(), type.name(), "", position)
                        .<StoredView>persist())
                .chain(stored -> loader.load(stored, scope));
    }

    private static void showFirstFields(View view) {
        Options shown = Options.stored(view.type().fieldOptions(), Json.object().put(ViewType.HIDDEN.key(), false));
        view.store(view.fields().all().stream()
                .limit(view.type().fieldsShownAtFirst())
                .collect(toMap(Field::id, field -> shown)));
    }
}
