package dev.rowhouse.gateway.realtime;

import dev.rowhouse.gateway.realtime.broadcast.Broadcaster;
import dev.rowhouse.gateway.realtime.broadcast.PageAccess;
import dev.rowhouse.gateway.realtime.broadcast.TrashBroadcasts;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.CloseReason;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.WakeUps;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Keeps a {@link TenantFeed} going for each tenant that has clients here. Without clients, the gateway reads nothing. */
@Singleton
final class TenantFeeds {
    private static final Logger LOG = Logger.getLogger(TenantFeeds.class);

    /** Well within the time for which the log keeps an event. */
    private static final Duration LONGEST_PATIENCE = Duration.ofMinutes(2);

    /** How long messages wait for a service that is away, before their sockets are closed. */
    private final Duration patience;

    private final Tenants tenants;
    private final EventTail log;
    private final Broadcaster broadcaster;
    private final TrashBroadcasts trash;
    private final PageAccess access;
    private final Map<String, TenantFeed> feeds = new HashMap<>();

    /** The feeds that are being read, each with whether it has been woken again since that began. */
    private final Map<TenantFeed, Boolean> reading = new HashMap<>();

    TenantFeeds(
            Tenants tenants,
            EventTail log,
            Broadcaster broadcaster,
            TrashBroadcasts trash,
            PageAccess access,
            @ConfigProperty(name = "rowhouse.realtime-patience", defaultValue = "2m") Duration patience) {
        this.patience = Collections.min(List.of(patience, LONGEST_PATIENCE));
        this.tenants = tenants;
        this.log = log;
        this.broadcaster = broadcaster;
        this.trash = trash;
        this.access = access;
    }

    void listen(@Observes StartupEvent start, WakeUps wakeUps) {
        wakeUps.listen(this::wake, this::sweep);
    }

    synchronized ClientRegistry join(String tenant, SocketClient client) {
        ClientRegistry registry = feeds.computeIfAbsent(
                        tenant, key -> new TenantFeed(client.since(), patience, log, broadcaster, trash, access))
                .registry();
        registry.add(client);
        return registry;
    }

    synchronized void leave(String tenant, ClientRegistry registry, SocketClient client) {
        registry.remove(client);
        feeds.computeIfPresent(tenant, (key, feed) -> feed.registry().isEmpty() ? null : feed);
    }

    synchronized List<SocketClient> clients() {
        return feeds.values().stream()
                .flatMap(feed -> feed.registry().clients().stream())
                .toList();
    }

    /** Makes up for lost wake-ups, and tries again what failed. */
    @Scheduled(every = "2s")
    synchronized void sweep() {
        List.copyOf(feeds.keySet()).forEach(this::wake);
    }

    private synchronized void wake(String tenant) {
        TenantFeed feed = feeds.get(tenant);
        if (feed == null) {
            return;
        }
        if (feed.isLost()) {
            LOG.warnf("Realtime for tenant %s fell too far behind. Its clients have to reconnect.", tenant);
            feeds.remove(tenant);
            feed.registry().clients().forEach(client -> client.out().end(CloseReason.INTERRUPTED));
        } else if (reading.put(feed, reading.containsKey(feed)) == null) {
            Async.future(() -> tenants.runQuietly(tenant, "Sending events", feed::read))
                    .onComplete(result -> finished(tenant, feed));
        }
    }

    private synchronized void finished(String tenant, TenantFeed feed) {
        if (Boolean.TRUE.equals(reading.remove(feed))) {
            wake(tenant);
        }
    }
}
