package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.event.LoggedEvent;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Has an event's owner render it for some sockets. No service is called when nobody listens. */
@Singleton
record Renderers(ServiceClient services) {
    Uni<List<PendingSend>> toClients(TailedEvent event, List<SocketClient> clients) {
        Scope scope = event.place().workspaceId() == 0
                ? Scope.ROOT
                : Scope.workspace(event.place().workspaceId());
        return render(
                event.broadcast().renderer(),
                event.logged(),
                scope,
                0,
                clients,
                SocketClient::actor,
                PendingSend::toClients);
    }

    /** @param pages all of one table, or all of one row */
    Uni<List<PendingSend>> toPages(Service owner, LoggedEvent event, List<Subscription> pages) {
        if (pages.isEmpty()) {
            return PendingSend.none();
        }
        long rowId = pages.get(0).topic() instanceof Topic.OfRow row ? row.rowId() : 0;
        return render(owner, event, pages.get(0).scope(), rowId, pages, Subscription::reader, PendingSend.ToPages::new);
    }

    private <T> Uni<List<PendingSend>> render(
            Service owner,
            LoggedEvent event,
            Scope scope,
            long rowId,
            List<T> recipients,
            Function<T, Actor> readerOf,
            BiFunction<List<T>, JsonNode, PendingSend> to) {
        if (recipients.isEmpty()) {
            return PendingSend.none();
        }
        Map<Actor, List<T>> byReader = recipients.stream().collect(groupingBy(readerOf));
        return new RenderRequest(
                        event, scope, rowId, List.copyOf(byReader.keySet()), RenderRequest.Purpose.SOCKET, false)
                .sendTo(owner, services)
                // What it is about has gone to the trash since, and a message of its own says so.
                .onFailure(Errors::isNotFound)
                .recoverWithItem(List.of())
                .map(renderings -> renderings.stream()
                        .flatMap(rendering -> {
                            List<T> group = rendering.readers().stream()
                                    .flatMap(reader -> requireNonNull(byReader.get(reader)).stream())
                                    .toList();
                            return rendering.messages().stream().map(message -> to.apply(group, message));
                        })
                        .toList());
    }
}
