package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Messages about a workspace and its members, for those members. */
@Singleton
final class WorkspaceHerald implements Herald {
    private static final String RESTORED = "group_restored";
    private static final Set<String> OF_MEMBERS =
            Set.of("group_user_added", "group_user_updated", "group_user_deleted");
    private static final Set<String> OF_RIGHTS =
            Set.of("role_assigned", "row_rule_updated", "team_deleted", "team_member_added", "team_member_removed");

    private final Readers readers;
    private final Renderers lookups;

    WorkspaceHerald(Readers readers, Renderers lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return Stream.of(Set.of("group_created", "group_updated", "group_deleted", RESTORED), OF_MEMBERS, OF_RIGHTS)
                .flatMap(Set::stream)
                .collect(toSet());
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        // Someone who has just been removed is no member, and is told too.
        long concerned = OF_MEMBERS.contains(change.type()) ? change.detail("user_id") : Actor.NOBODY;
        return readers.members(change, audience, concerned)
                .chain(readers::signedIn)
                .chain(clients -> change.type().equals(RESTORED)
                        ? PendingSend.forEach(
                                clients.stream()
                                        .collect(groupingBy(SocketClient::actor))
                                        .values(),
                                own -> restored(change, own))
                        : Async.item(List.of(PendingSend.toClients(clients, message(change)))));
    }

    /** Each member has a place and a role of their own in the workspace. */
    private Uni<List<PendingSend>> restored(TailedEvent change, List<SocketClient> clients) {
        Actor member = clients.get(0).actor();
        ObjectNode message = OutgoingMessage.of(RESTORED).put("workspace_id", change.workspaceId());
        return lookups.get(member, Service.SCHEMA, "applications/workspace/" + change.workspaceId() + "/")
                .invoke(applications -> message.set("applications", applications.orElse(Json.MAPPER.createArrayNode())))
                .chain(() -> lookups.get(member, Service.PERMISSIONS, "workspaces/"))
                .map(workspaces -> workspaces.stream()
                        .flatMap(JsonNode::valueStream)
                        .filter(workspace -> workspace.path("id").asLong() == change.workspaceId())
                        .map(workspace -> PendingSend.toClients(clients, message.set("workspace", workspace)))
                        .toList());
    }

    private static JsonNode message(TailedEvent change) {
        long id = change.workspaceId();
        if (OF_RIGHTS.contains(change.type())) {
            return OutgoingMessage.of("permissions_updated").put("workspace_id", id);
        }
        ObjectNode message = OutgoingMessage.of(change.type());
        ObjectNode workspace = Json.object()
                .put("id", id)
                .put("name", change.details().path("name").asText());
        return switch (change.type()) {
            case "group_created" -> message.set("workspace", workspace);
            case "group_updated" -> message.put("workspace_id", id).set("workspace", workspace);
            case "group_deleted" -> message.put("workspace_id", id);
            default ->
                message.put("id", change.detail("id"))
                        .put("workspace_id", id)
                        .set(
                                "workspace_user",
                                change.details().<ObjectNode>deepCopy().without(Event.EDIT));
        };
    }
}
