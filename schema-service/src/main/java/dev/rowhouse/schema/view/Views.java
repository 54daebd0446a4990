package dev.rowhouse.schema.view;

import static dev.rowhouse.schema.view.ViewEvent.Type.VIEW_UPDATED;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Field;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.TableChanges;
import dev.rowhouse.schema.view.type.ViewType;
import dev.rowhouse.schema.view.type.ViewTypes;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Reads, makes and edits a table's views. */
@Singleton
record Views(
        Database database,
        Catalog catalog,
        TableChanges changes,
        ViewAccess access,
        ViewLoader loader,
        ViewTypes types,
        ViewDescriber describer,
        EventLog events,
        Attachments attachments) {
    Uni<List<ViewJson>> list(
            Caller caller, TableId table, Predicate<StoredView> wanted, long limit, Predicate<String> included) {
        return catalog.table(caller, Operation.LIST_VIEWS, table)
                .chain(place -> database.snapshot(() -> StoredView.liveIn(table)
                        .map(all -> all.stream().filter(wanted).limit(limit).toList())
                        .chain(stored -> loader.load(stored, place.scope(), place.visibility()))
                        .chain(views -> Async.mapEach(views, view -> describer.describe(view, included)))));
    }

    Uni<ViewJson> get(Caller caller, long id, Predicate<String> included) {
        return access.read(caller, id, view -> describer.describe(view, included));
    }

    Uni<ViewJson> create(
            Caller caller, TableId id, ViewRequest request, Predicate<String> included, ActionType<ViewId> action) {
        return catalog.table(caller, Operation.CREATE_VIEW, id)
                .call(found -> request.lookUpImages(attachments, found.scope().workspaceId()))
                .chain(place -> request.passwordHash()
                        .chain(hash -> changes.changeViews(
                                place.scope(),
                                table -> add(place, request.type(types))
                                        .invoke(view -> request.applyTo(view, hash))
                                        .invoke(View::checkSharing)
                                        .invoke(view -> showFirstFields(view.whole()))
                                        .call(view -> events.append(
                                                caller,
                                                ViewEvent.created(place.scope(), view)
                                                        .as(
                                                                ViewEvent.inTable(action, place.scope(), view.stored()),
                                                                new ViewId(view.stored().id))))
                                        .chain(view -> describer.describe(view, included)))));
    }

    Uni<ViewJson> update(
            Caller caller, long id, ViewRequest request, Predicate<String> included, ActionType<ViewEdit> action) {
        return catalog.view(caller, Operation.UPDATE_VIEW, id)
                .call(found -> request.lookUpImages(attachments, found.scope().workspaceId()))
                .chain(request::passwordHash)
                .chain(hash -> edit(caller, id, view -> request.applyTo(view, hash), included, action));
    }

    Uni<ViewJson> edit(
            Caller caller, long id, Consumer<View> change, Predicate<String> included, ActionType<ViewEdit> action) {
        return access.change(caller, id, (view, scope) -> {
            ViewJson before = ViewJson.of(view.whole());
            ViewEdit edit = ViewEdit.of(view, change);
            Event event = ViewEvent.of(VIEW_UPDATED, scope, view.stored(), before, ViewJson.of(view.whole()));
            return events.append(caller, event.as(ViewEvent.inView(action, scope, view.stored()), edit))
                    .chain(() -> describer.describe(view, included));
        });
    }

    private Uni<View> add(Catalog.Place place, ViewType type) {
        TableId table = place.scope().table();
        return StoredView.liveIn(table)
                .invoke(ViewLimits::checkRoomAmong)
                .map(others ->
                        others.stream().mapToInt(other -> other.position).max().orElse(0) + 1)
                .chain(position ->
                        StoredView.blank(table, type.name(), "", position).<StoredView>persist())
                .chain(stored -> loader.load(stored, place.scope()))
                .map(view -> view.seenWith(place.visibility()));
    }

    private static void showFirstFields(View view) {
        Options shown = Options.stored(view.type().fieldOptions(), Json.object().put(ViewType.HIDDEN.key(), false));
        view.perField()
                .store(view.fields().all().stream()
                        .limit(view.type().fieldsShownAtFirst())
                        .collect(toMap(Field::id, field -> shown)));
    }
}
