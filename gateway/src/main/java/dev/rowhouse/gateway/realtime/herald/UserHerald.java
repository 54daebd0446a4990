package dev.rowhouse.gateway.realtime.herald;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Messages for one person, and news of a person for those who share a workspace with them. */
@Singleton
final class UserHerald implements Herald {
    private static final String USER_UPDATED = "user_updated";
    private static final String REORDERED = "groups_reordered";

    /** The message for each event about an invitation. */
    private static final Map<String, String> INVITATIONS = Map.of(
            "group_invitation_created", "workspace_invitation_updated_or_created",
            "group_invitation_updated", "workspace_invitation_updated_or_created",
            "group_invitation_accepted", "workspace_invitation_accepted",
            "group_invitation_rejected", "workspace_invitation_rejected",
            "group_invitation_deleted", "workspace_invitation_deleted");

    private final Readers readers;

    UserHerald(Readers readers) {
        this.readers = readers;
    }

    static List<SocketClient> clientsOf(long userId, TailedEvent change, ClientRegistry audience) {
        return audience.awaiting(change).stream()
                .filter(client -> client.actor().userId() == userId)
                .toList();
    }

    @Override
    public Set<String> eventTypes() {
        return Stream.concat(Stream.of(USER_UPDATED, REORDERED), INVITATIONS.keySet().stream())
                .collect(toSet());
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        return recipients(change, audience)
                .chain(readers::signedIn)
                .map(clients -> List.of(PendingSend.toClients(clients, message(change))));
    }

    private Uni<List<SocketClient>> recipients(TailedEvent change, ClientRegistry audience) {
        return switch (change.type()) {
            case USER_UPDATED -> readers.among(audience.awaiting(change), colleaguesOf(change.detail("id")));
            case REORDERED -> Async.item(clientsOf(change.userId(), change, audience));
            default -> Async.item(clientsOf(change.detail("invitee_id"), change, audience));
        };
    }

    private static Sql colleaguesOf(long userId) {
        return Sql.of("""
                select other.user_id
                from permissions.workspace_members own join permissions.workspace_members other using (workspace_id)
                where own.user_id = ? union select ?::bigint""", userId, userId);
    }

    private static JsonNode message(TailedEvent change) {
        ObjectNode details = change.details().deepCopy();
        return switch (change.type()) {
            case USER_UPDATED ->
                OutgoingMessage.of(USER_UPDATED).set("user", details.retain("id", "username", "first_name"));
            case REORDERED -> OutgoingMessage.of(REORDERED).set("workspace_ids", details.get("workspace_ids"));
            default ->
                OutgoingMessage.of(requireNonNull(INVITATIONS.get(change.type())))
                        .set("invitation", details.get("received"));
        };
    }
}
