package dev.rowhouse.gateway.realtime.herald;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Messages about views themselves, for table pages. */
@Singleton
public final class ViewHerald implements Herald {
    public static final String UPDATED = "view_updated";
    public static final String DELETED = "view_deleted";
    public static final String FIELD_OPTIONS = "view_field_options_updated";

    private static final String REORDERED = "views_reordered";

    private final Readers readers;
    private final Renderers lookups;

    ViewHerald(Readers readers, Renderers lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return Set.of("view_created", UPDATED, DELETED, REORDERED, FIELD_OPTIONS);
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        return readers.ofPages(audience.awaiting(change, change.tableId(), Topic.OfTable.class))
                .chain(groups -> Group.tellEach(groups, group -> message(change, group), PendingSend::toPages));
    }

    private Uni<Optional<JsonNode>> message(TailedEvent change, Group<Subscription> group) {
        long id = change.detail("view_id");
        String path = "database/views/" + id + "/";
        JsonNode recorded = change.details().path("after");
        ObjectNode message = OutgoingMessage.of(change.type());
        return switch (change.type()) {
            case DELETED ->
                Async.item(Optional.of(message.put("table_id", change.tableId()).put("view_id", id)));
            case REORDERED ->
                Async.item(Optional.of(message.put("table_id", change.tableId())
                        .set("order", change.details().get("view_ids"))));
            case UPDATED ->
                lookups.picture(group, path, recorded)
                        .map(view -> view.map(json -> message.put("view_id", id).set("view", json)));
            case FIELD_OPTIONS ->
                lookups.get(group, Service.SCHEMA, path + "field-options/")
                        .map(options -> options.map(
                                json -> message.put("view_id", id).set("field_options", json.get("field_options"))));
            default ->
                lookups.picture(group, path + "?include=filters,sortings,group_bys,decorations", recorded)
                        .map(view -> view.map(json -> message.set("view", json)));
        };
    }
}
