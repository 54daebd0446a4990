package dev.rowhouse.gateway.realtime.herald;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.client.Client;
import dev.rowhouse.gateway.realtime.client.Message;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;

/** Something that is ready to go out. */
@FunctionalInterface
public interface Delivery {
    void send();

    static Delivery toClients(List<Client> clients, JsonNode json) {
        return () -> {
            Message message = new Message(json, clients.size());
            clients.forEach(client -> client.out().send(message));
        };
    }

    /** A page that was let go of while the message was being made does not get it. */
    static Delivery toPages(List<Subscription> pages, JsonNode json) {
        return () -> toClients(
                        pages.stream()
                                .filter(Subscription::isHeld)
                                .map(Subscription::client)
                                .toList(),
                        json)
                .send();
    }

    static Uni<List<Delivery>> none() {
        return Async.item(List.of());
    }

    /** The deliveries for each of some items, worked out in turn. */
    static <T> Uni<List<Delivery>> forEach(Iterable<T> items, Function<T, Uni<List<Delivery>>> deliveries) {
        return Async.mapInTurn(items, deliveries)
                .map(all -> all.stream().flatMap(List::stream).toList());
    }
}
