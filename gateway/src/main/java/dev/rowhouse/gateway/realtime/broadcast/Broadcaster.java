package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.CloseReason;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Channel;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.event.SignOutEvent;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Passes events on through their channels, in the order of the events. */
@Singleton
public record Broadcaster(
        Database database, EventTail log, Renderers renderers, RowBroadcasts rows, SharedViewPages sharedViews) {
    private static final Logger LOG = Logger.getLogger(Broadcaster.class);

    /** How many small row events are rendered at once, so that a busy table's do not each wait for the last. */
    private static final int ROWS_AT_ONCE = 8;

    /** Fails only if a service is away. It can then be asked again for the events that {@code sent} was not given. */
    public Uni<Void> send(List<TailedEvent> events, ClientRegistry clients, Consumer<TailedEvent> sent) {
        return Async.forEach(
                runs(events),
                run -> Uni.join()
                        .all(run.stream().map(event -> prepare(event, clients)).toList())
                        .andFailFast()
                        .invoke(prepared ->
                                prepared.stream().flatMap(List::stream).forEach(PendingSend::send))
                        .invoke(() -> run.forEach(sent)));
    }

    private Uni<List<PendingSend>> prepare(TailedEvent event, ClientRegistry clients) {
        return log.whole(event)
                .chain(whole ->
                        PendingSend.forEach(event.broadcast().channels(), channel -> prepare(channel, whole, clients)))
                .onFailure(failure -> !isTransient(failure))
                .recoverWithItem(failure -> giveUp(event, clients, failure));
    }

    private Uni<List<PendingSend>> prepare(Channel channel, TailedEvent event, ClientRegistry clients) {
        return switch (channel) {
            case AUTHOR ->
                renderers.toClients(
                        event,
                        ofUsers(clients.awaiting(event), Set.of(event.logged().userId())));
            case SIGNED_IN -> renderers.toClients(event, clients.awaiting(event));
            case MEMBERS ->
                members(event, clients.awaiting(event)).chain(members -> renderers.toClients(event, members));
            case TABLE ->
                renderers.toPages(
                        event.broadcast().renderer(),
                        event.logged(),
                        clients.awaiting(event, event.place().tableId(), Topic.OfTable.class));
            case ROWS -> rows.toRows(event, clients);
            case ROW_HISTORY -> rows.toHistories(event, clients);
            case DEPENDENTS -> rows.toDependents(event, clients);
            case SHARED_VIEWS -> sharedViews.update(event, clients);
            case SIGN_OUT -> Async.item(List.of(() -> signOut(event, clients)));
            // The feed has the pages checked once, after all the events that it has read.
            case ACCESS -> PendingSend.none();
        };
    }

    private Uni<List<SocketClient>> members(TailedEvent event, List<SocketClient> clients) {
        Sql members = Sql.of(
                "select user_id from permissions.workspace_members where workspace_id = ?",
                event.place().workspaceId());
        return clients.isEmpty()
                ? Async.item(clients)
                : database.collect(members, Collectors.mapping(row -> row.getLong(0), toSet()))
                        .map(users -> ofUsers(clients, users));
    }

    private static List<SocketClient> ofUsers(List<SocketClient> clients, Set<Long> users) {
        return clients.stream()
                .filter(client -> users.contains(client.actor().userId()))
                .toList();
    }

    /** The socket that caused it is closed too. */
    private static void signOut(TailedEvent event, ClientRegistry clients) {
        SignOutEvent ended = event.logged().detailsAs(SignOutEvent.class);
        for (SocketClient client : clients.clients()) {
            if (!client.since().includes(event) && ended.ends(client.actor())) {
                client.out().send(Rendering.message("force_disconnect"));
                client.out().end(CloseReason.NOT_SIGNED_IN);
            }
        }
    }

    private static boolean isTransient(Throwable failure) {
        int status = Errors.explain(failure).code().status();
        return status == 503 || status == 409;
    }

    /** One event that cannot be told must not hold up the rest. Those who looked at its table start afresh. */
    private static List<PendingSend> giveUp(TailedEvent event, ClientRegistry clients, Throwable failure) {
        LOG.warnf(
                "Event %d (%s) could not be sent: %s",
                event.logged().id(), event.logged().type(), failure);
        return List.of(() -> clients.pagesOf(event.place().tableId())
                .forEach(page -> page.client().out().end(CloseReason.INTERRUPTED)));
    }

    /** Any other event stands alone, since it may alter what the pages are. */
    private static List<List<TailedEvent>> runs(List<TailedEvent> events) {
        List<List<TailedEvent>> runs = new ArrayList<>();
        List<TailedEvent> open = new ArrayList<>();
        for (TailedEvent event : events) {
            if (open.isEmpty()
                    || open.size() == ROWS_AT_ONCE
                    || !isSmallRowEvent(event)
                    || !isSmallRowEvent(open.get(0))) {
                open = new ArrayList<>();
                runs.add(open);
            }
            open.add(event);
        }
        return runs;
    }

    private static boolean isSmallRowEvent(TailedEvent event) {
        return event.goesTo(Channel.ROWS) && EventTail.isSmall(event);
    }
}
