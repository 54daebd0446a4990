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
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Messages about filters, sorts and the other parts of views, for table pages. */
@Singleton
final class ViewPartHerald implements Herald {
    private final Readers readers;
    private final Renderers lookups;

    ViewPartHerald(Readers readers, Renderers lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return ViewPart.eventTypesOf(ViewPart.values());
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        return readers.ofPages(audience.awaiting(change, change.tableId(), Topic.OfTable.class))
                .chain(groups -> Group.tellEach(groups, group -> message(change, group), PendingSend::toPages));
    }

    private Uni<Optional<JsonNode>> message(TailedEvent change, Group<Subscription> group) {
        ViewPart kind = ViewPart.of(change);
        boolean deleted = change.type().endsWith("_deleted");
        // A deleted group is listed first, before what was in it.
        JsonNode part = change.details().at(deleted ? "/before/0" : "/after");
        long id = part.path("id").asLong();
        ObjectNode message = OutgoingMessage.of(change.type());
        if (!change.type().endsWith("_created")) {
            message.put(kind.key() + "_id", id);
        }
        if (deleted) {
            return Async.item(Optional.<JsonNode>of(message.put("view_id", change.detail("view_id")))
                    .filter(json -> sees(group, part)));
        }
        return lookups.picture(group, kind.path(id), part)
                .map(found -> found.map(json -> message.set(kind.key(), json)));
    }

    private static boolean sees(Group<Subscription> group, JsonNode part) {
        Scope table = group.members().get(0).scope();
        return !part.hasNonNull("field")
                || group.visibility()
                        .sees(table.ofField(new FieldId(part.get("field").asLong())));
    }
}
