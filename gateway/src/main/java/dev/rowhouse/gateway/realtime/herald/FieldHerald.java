package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Field messages, for table pages. */
@Singleton
public final class FieldHerald implements Herald {
    public static final String DELETED = "field_deleted";
    static final String RESTORED = "field_restored";
    public static final Set<String> TYPES = Set.of("field_created", "field_updated", DELETED, RESTORED);

    private final Readers readers;
    private final Renderers lookups;

    FieldHerald(Readers readers, Renderers lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    public static long fieldId(TailedEvent change) {
        return change.details().at("/field/id").asLong();
    }

    /** @param table 0 for a shared view */
    public static ObjectNode message(TailedEvent change, long table, JsonNode field) {
        ObjectNode message = OutgoingMessage.of(change.type()).putPOJO("related_fields", List.of());
        return switch (change.type()) {
            case DELETED -> message.put("table_id", table).put("field_id", fieldId(change));
            case "field_updated" -> message.put("field_id", fieldId(change)).set("field", field);
            default -> message.set("field", field);
        };
    }

    @Override
    public Set<String> eventTypes() {
        return TYPES;
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        return readers.ofPages(audience.awaiting(change, change.tableId(), Topic.OfTable.class))
                .chain(groups -> PendingSend.forEach(
                        groups,
                        group -> field(change, group)
                                .chain(field -> PendingSend.forEach(
                                        field.stream().toList(), json -> deliver(change, group, json)))));
    }

    /** The computed fields of the same table that the change bears on. */
    public static Set<Long> relatedIds(TailedEvent change) {
        return change.details()
                .path("related_field_ids")
                .valueStream()
                .map(JsonNode::asLong)
                .collect(toSet());
    }

    private Uni<List<PendingSend>> deliver(TailedEvent change, Group<Subscription> group, JsonNode field) {
        Set<Long> ids = relatedIds(change);
        Uni<Optional<JsonNode>> all = ids.isEmpty()
                ? Async.item(Optional.empty())
                : lookups.get(group, Service.SCHEMA, "database/fields/table/" + change.tableId() + "/");
        return all.map(found -> found.stream()
                        .flatMap(JsonNode::valueStream)
                        .filter(one -> ids.contains(one.path("id").asLong()))
                        .toList())
                .map(related -> List.of(PendingSend.toPages(
                        group.members(),
                        message(change, change.tableId(), field).putPOJO("related_fields", related))));
    }

    private Uni<Optional<JsonNode>> field(TailedEvent change, Group<Subscription> group) {
        Scope table = group.members().get(0).scope();
        if (!group.visibility().sees(table.ofField(new FieldId(fieldId(change))))) {
            return Async.item(Optional.empty());
        }
        if (change.type().equals(DELETED)) {
            return Async.item(Optional.of(NullNode.instance));
        }
        return lookups.picture(group, "database/fields/" + fieldId(change) + "/", recorded(change, table))
                .call(field -> field.isPresent() && change.type().equals(RESTORED)
                        ? addParts((ObjectNode) field.get(), group)
                        : Async.done());
    }

    /** A restored field brings back what the table's views did with it. */
    private Uni<?> addParts(ObjectNode field, Group<Subscription> group) {
        List<String> lists = List.of("filters", "sortings", "group_bys");
        String path = "database/views/table/" + field.get("table_id") + "/?include=" + String.join(",", lists);
        return lookups.get(group, Service.SCHEMA, path)
                .invoke(views -> lists.forEach(list -> field.putPOJO(
                        list,
                        views.stream()
                                .flatMap(JsonNode::valueStream)
                                .flatMap(view -> view.path(list).valueStream())
                                .filter(part -> part.path("field").asLong()
                                        == field.path("id").asLong())
                                .toList())));
    }

    private static JsonNode recorded(TailedEvent change, Scope table) {
        ObjectNode definition = change.details().get("field").deepCopy();
        ObjectNode field = definition.withObjectProperty("options");
        return field.<ObjectNode>setAll(definition.retain("id", "name", "type", "primary"))
                .put("table_id", table.tableId())
                .put("database_id", table.databaseId())
                .put("workspace_id", table.workspaceId());
    }
}
