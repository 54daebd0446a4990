package dev.rowhouse.schema.view;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.Options;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogReaders;
import dev.rowhouse.schema.catalog.StoredPart;
import dev.rowhouse.schema.view.part.Part;
import dev.rowhouse.schema.view.part.PartKind;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Messages about views and their parts. The events hold them whole, and so may name hidden fields. Readers from whom
 * something is hidden therefore get them as they are now, and the others as they were recorded.
 */
@Singleton
final class ViewMessages implements EventRenderer {
    private final CatalogReaders readers;
    private final Permissions permissions;
    private final ViewLoader loader;
    private final ViewDescriber describer;
    private final List<PartKind> kinds;

    ViewMessages(
            CatalogReaders readers,
            Permissions permissions,
            ViewLoader loader,
            ViewDescriber describer,
            @All List<PartKind> kinds) {
        this.readers = readers;
        this.permissions = permissions;
        this.loader = loader;
        this.describer = describer;
        this.kinds = kinds;
    }

    @Override
    public void register(Registry registry) {
        registry.add(
                ViewEvent.Type.class,
                (type, request) -> render(request, (event, place) -> ofView(type, event, place, request.forSockets())));
        registry.add(
                ViewEvent.PartType.class,
                (type, request) -> render(request, (event, place) -> ofPart(type, event, place)));
    }

    private Uni<List<Rendering>> render(
            RenderRequest request, BiFunction<ViewEvent, Catalog.Place, Uni<Optional<ObjectNode>>> message) {
        ViewEvent event = request.event().detailsAs(ViewEvent.class);
        return permissions
                .grantsFor(request.readers(), Operation.READ_VIEW, request.scope())
                .chain(allowed -> readers.render(
                        request.among(List.copyOf(allowed.keySet())), place -> message.apply(event, place)));
    }

    private Uni<Optional<ObjectNode>> ofView(
            ViewEvent.Type type, ViewEvent event, Catalog.Place place, boolean forSockets) {
        ObjectNode message = Rendering.message(type);
        long id = event.viewId();
        return switch (type) {
            case VIEW_CREATED ->
                view(event, place, forSockets, forSockets).map(found -> found.map(json -> message.set("view", json)));
            case VIEW_UPDATED ->
                view(event, place, forSockets, false)
                        .map(found ->
                                found.map(json -> message.put("view_id", id).set("view", json)));
            case VIEW_DELETED ->
                Async.item(Optional.of(message.put("table_id", event.tableId()).put("view_id", id)));
            case VIEW_FIELD_OPTIONS_UPDATED ->
                present(
                        event,
                        place,
                        view -> Async.item(message.put("view_id", id)
                                .<ObjectNode>set("field_options", ViewFieldOptions.toJson(view.fieldOptions()))));
        };
    }

    private Uni<Optional<JsonNode>> view(ViewEvent event, Catalog.Place place, boolean forSockets, boolean withParts) {
        boolean recorded = place.visibility().unrestricted();
        if (recorded && !withParts) {
            return Async.item(Optional.of(event.after()));
        }
        Uni<Optional<JsonNode>> now = present(
                event,
                place,
                view -> describer.describe(view, list -> withParts).map(Json::tree));
        if (recorded) {
            return now.map(found -> Optional.of(
                    ((ObjectNode) found.orElseGet(Json::object)).<JsonNode>setAll((ObjectNode) event.after())));
        }
        // A webhook's receiver is owed its call, even if the view has gone since.
        return forSockets
                ? now
                : now.map(found -> found.or(() ->
                        Optional.of(Json.object().put("id", event.viewId()).put("table_id", event.tableId()))));
    }

    private Uni<Optional<ObjectNode>> ofPart(ViewEvent.PartType type, ViewEvent event, Catalog.Place place) {
        ObjectNode message = Rendering.message(type);
        String key = type.kind();
        JsonNode gone = event.before().path(0);
        return switch (type.change()) {
            case CREATED -> part(key, event, place).map(found -> found.map(json -> message.set(key, json)));
            case UPDATED ->
                part(key, event, place)
                        .map(found -> found.map(json -> message.<ObjectNode>set(key + "_id", json.get("id"))
                                .set(key, json)));
            case DELETED ->
                Async.item(Optional.of(
                                message.put("view_id", event.viewId()).<ObjectNode>set(key + "_id", gone.get("id")))
                        .filter(made -> !gone.hasNonNull("field")
                                || place.sees(new FieldId(gone.get("field").asLong()))));
        };
    }

    private Uni<Optional<ObjectNode>> part(String kindName, ViewEvent event, Catalog.Place place) {
        PartKind kind = kinds.stream()
                .filter(one -> one.name().equals(kindName))
                .findFirst()
                .orElseThrow();
        ObjectNode recorded = (ObjectNode) event.after();
        long id = recorded.get("id").asLong();
        if (!place.visibility().unrestricted()) {
            return present(event, place, kind::describeAll)
                    .map(found -> found.orElse(List.of()).stream()
                            .filter(part -> part.get("id").asLong() == id)
                            .findFirst());
        }
        StoredPart stored = StoredPart.of(event.viewId(), kindName, Options.stored(kind.options(), recorded));
        stored.id = id;
        Part part = Part.of(stored, kind);
        return present(
                        event,
                        place,
                        view -> part.appliesTo(view.fields()) ? kind.describe(part, view) : Async.item(recorded))
                .map(found -> Optional.of(found.orElse(recorded)));
    }

    private <T> Uni<Optional<T>> present(ViewEvent event, Catalog.Place place, Function<View, Uni<T>> read) {
        return readers.present(() -> loader.live(event.viewId(), place.scope())
                .chain(view -> read.apply(view.seenWith(place.visibility()))));
    }
}
