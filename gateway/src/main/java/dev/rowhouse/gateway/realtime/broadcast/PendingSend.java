package dev.rowhouse.gateway.realtime.broadcast;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;

/** Something that is ready to go out. */
@FunctionalInterface
public interface PendingSend {
    void send();

    static PendingSend toClients(List<SocketClient> clients, JsonNode json) {
        return () -> {
            OutgoingMessage message = new OutgoingMessage(json, clients.size());
            clients.forEach(client -> client.out().send(message));
        };
    }

    /** A page that was let go of while the message was being made does not get it. */
    static PendingSend toPages(List<Subscription> pages, JsonNode json) {
        return () -> toClients(
                        pages.stream()
                                .filter(Subscription::isHeld)
                                .map(Subscription::client)
                                .toList(),
                        json)
                .send();
    }

    static Uni<List<PendingSend>> none() {
        return Async.item(List.of());
    }

    /** The deliveries for each of some items, worked out in turn. */
    static <T> Uni<List<PendingSend>> forEach(Iterable<T> items, Function<T, Uni<List<PendingSend>>> deliveries) {
        return Async.mapInTurn(items, deliveries)
                .map(all -> all.stream().flatMap(List::stream).toList());
    }
}
