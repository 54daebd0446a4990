package dev.rowhouse.schema.description;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.computed.ComputedType;
import dev.rowhouse.model.computed.ResultOptions;
import dev.rowhouse.model.field.FieldDefinition;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.CatalogReaders;
import dev.rowhouse.schema.catalog.FieldEvent;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.field.FieldDescriber;
import dev.rowhouse.schema.field.FieldJson;
import dev.rowhouse.schema.view.ViewLoader;
import dev.rowhouse.schema.view.part.PartKind;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Messages about fields. */
@Singleton
public final class FieldMessages implements EventRenderer {
    /** A restored field brings back what the table's views did with it. */
    private static final Set<String> RESTORED_LISTS = Set.of("filters", "sortings", "group_bys");

    private final CatalogReaders readers;
    private final FieldDescriber describer;
    private final FieldTypes types;
    private final ViewLoader views;
    private final List<PartKind> kinds;

    FieldMessages(
            CatalogReaders readers,
            FieldDescriber describer,
            FieldTypes types,
            ViewLoader views,
            @All List<PartKind> kinds) {
        this.readers = readers;
        this.describer = describer;
        this.types = types;
        this.views = views;
        this.kinds = kinds;
    }

    /** @param table 0 for a shared view */
    public static ObjectNode message(FieldEvent.Type type, long table, long fieldId, JsonNode field) {
        ObjectNode message = Rendering.message(type).putPOJO("related_fields", List.of());
        return switch (type) {
            case FIELD_CREATED, FIELD_RESTORED -> message.set("field", field);
            case FIELD_UPDATED -> message.put("field_id", fieldId).set("field", field);
            case FIELD_DELETED -> message.put("table_id", table).put("field_id", fieldId);
        };
    }

    @Override
    public void register(Registry registry) {
        registry.add(
                FieldEvent.Type.class,
                (type, request) -> readers.render(
                        request,
                        place -> request.purpose() == RenderRequest.Purpose.TEST_CALL
                                ? sample(type, place)
                                : render(type, request, place)));
    }

    private Uni<Optional<ObjectNode>> render(FieldEvent.Type type, RenderRequest request, Catalog.Place place) {
        FieldEvent event = request.event().detailsAs(FieldEvent.class);
        FieldDefinition recorded = event.field();
        Scope table = place.scope();
        TableId target =
                new TableId(recorded.options().path("link_row_table_id").asLong(table.tableId()));
        if (!place.sees(recorded.id())
                || !(request.forSockets() || place.visibility().sees(table.ofTable(target)))) {
            return Async.item(Optional.empty());
        }
        // A socket is told at once, so a reader from whom something is hidden can be given the field as it is now.
        boolean onlyPresent =
                request.forSockets() && !place.visibility().unrestricted() && type != FieldEvent.Type.FIELD_DELETED;
        return present(place, id -> id.equals(recorded.id()) || event.bearsOn(id))
                .chain(fields -> {
                    Optional<FieldJson> now = fields.stream()
                            .filter(field -> field.id() == event.fieldId())
                            .findFirst();
                    if (onlyPresent && now.isEmpty()) {
                        return Async.item(Optional.empty());
                    }
                    ObjectNode field =
                            onlyPresent ? (ObjectNode) Json.tree(now.get()) : asRecorded(recorded, now, place);
                    ObjectNode message = message(type, table.tableId(), event.fieldId(), field)
                            .putPOJO(
                                    "related_fields",
                                    fields.stream()
                                            .filter(other -> event.bearsOn(new FieldId(other.id())))
                                            .toList());
                    return (type == FieldEvent.Type.FIELD_RESTORED && request.forSockets()
                                    ? addParts(field, place)
                                    : Async.done())
                            .replaceWith(Optional.of(message));
                });
    }

    /** The table's first field stands in for the one that a test call is about. */
    private Uni<Optional<ObjectNode>> sample(FieldEvent.Type type, Catalog.Place place) {
        return present(place, id -> true)
                .map(fields -> Optional.of(message(
                        type,
                        place.scope().tableId(),
                        0,
                        fields.isEmpty() ? Json.object() : Json.tree(fields.get(0)))));
    }

    private Uni<List<FieldJson>> present(Catalog.Place place, Predicate<FieldId> wanted) {
        return readers.present(() -> StoredField.liveIn(place.scope().table())
                        .map(all -> all.stream()
                                .filter(field -> wanted.test(field.fieldId()))
                                .toList())
                        .chain(fields -> describer.describe(fields, place)))
                .map(found -> found.orElse(List.of()));
    }

    /** An event has the definition. What the API adds to that, such as a link's primary field, is as it is now. */
    private ObjectNode asRecorded(FieldDefinition recorded, Optional<FieldJson> now, Catalog.Place place) {
        Scope table = place.scope();
        ObjectNode field = now.map(json -> (ObjectNode) Json.tree(json)).orElseGet(Json::object);
        now.filter(json -> !json.type().equals(recorded.type()))
                .ifPresent(converted -> field.remove(converted.options().keySet()));
        if (!(types.named(recorded.type()) instanceof ComputedType)) {
            field.setAll(recorded.options());
        } else if (place.visibility().unrestricted()) {
            // A formula tells of the fields that it reads, and nothing says any more which those were.
            field.setAll(ResultOptions.forApi(recorded.options()));
        }
        return field.put("id", recorded.id().value())
                .put("name", recorded.name())
                .put("type", recorded.type())
                .put("primary", recorded.primary())
                .put("table_id", table.tableId())
                .put("database_id", table.databaseId())
                .put("workspace_id", table.workspaceId());
    }

    private Uni<?> addParts(ObjectNode field, Catalog.Place place) {
        List<PartKind> listed = kinds.stream()
                .filter(kind -> RESTORED_LISTS.contains(kind.listKey()))
                .toList();
        return readers.present(() -> views.liveIn(place.scope())
                .call(all -> Async.forEach(
                        listed,
                        kind -> Async.mapEach(all, view -> kind.describeAll(view.seenWith(place.visibility())))
                                .map(lists -> lists.stream()
                                        .flatMap(List::stream)
                                        .filter(part -> part.path("field").asLong()
                                                == field.path("id").asLong()))
                                .invoke(parts -> field.putPOJO(kind.listKey(), parts.toList())))));
    }
}
