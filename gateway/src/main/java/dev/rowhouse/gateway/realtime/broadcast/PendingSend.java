package dev.rowhouse.gateway.realtime.broadcast;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Something that is ready to go out. Making it can fail and be repeated; sending it cannot. */
@FunctionalInterface
interface PendingSend {
    void send();

    /** A page that was let go of while the message was being made does not get it. */
    record ToPages(List<Subscription> pages, JsonNode json) implements PendingSend {
        ToPages onlyIf(Predicate<Subscription> allowed) {
            return new ToPages(pages.stream().filter(allowed).toList(), json);
        }

        @Override
        public void send() {
            toClients(
                            pages.stream()
                                    .filter(Subscription::isHeld)
                                    .map(Subscription::client)
                                    .toList(),
                            json)
                    .send();
        }
    }

    static PendingSend toClients(List<SocketClient> clients, JsonNode json) {
        return () -> {
            OutgoingMessage message = new OutgoingMessage(json, clients.size());
            clients.forEach(client -> client.out().send(message));
        };
    }

    static Uni<List<PendingSend>> none() {
        return Async.item(List.of());
    }

    /** What is to be sent for each of some items, worked out one after another. */
    static <T> Uni<List<PendingSend>> forEach(Iterable<T> items, Function<T, Uni<List<PendingSend>>> sends) {
        return Async.mapEach(items, sends)
                .map(all -> all.stream().flatMap(List::stream).toList());
    }
}
