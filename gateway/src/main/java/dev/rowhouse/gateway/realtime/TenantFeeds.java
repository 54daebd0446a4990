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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;

/** Keeps a {@link TenantFeed} going for each tenant that has clients here. Without clients, the gateway reads nothing. */
@Singleton
final class TenantFeeds {
    private static final Logger LOG = Logger.getLogger(TenantFeeds.class);

    private final Tenants tenants;
    private final EventTail log;
    private final Broadcaster announcer;
    private final TrashBroadcasts trash;
    private final PageAccess admissions;
    private final Map<String, TenantFeed> feeds = new HashMap<>();

    /** The feeds that are being read, each with whether it has been woken again since that began. */
    private final Map<TenantFeed, Boolean> reading = new HashMap<>();

    TenantFeeds(Tenants tenants, EventTail log, Broadcaster announcer, TrashBroadcasts trash, PageAccess admissions) {
        this.tenants = tenants;
        this.log = log;
        this.announcer = announcer;
        this.trash = trash;
        this.admissions = admissions;
    }

    void listen(@Observes StartupEvent start, WakeUps wakeUps) {
        wakeUps.listen(this::wake, this::sweep);
    }

    synchronized ClientRegistry join(String tenant, SocketClient client) {
        ClientRegistry audience = feeds.computeIfAbsent(
                        tenant, key -> new TenantFeed(client.since(), log, announcer, trash, admissions))
                .audience();
        audience.add(client);
        return audience;
    }

    synchronized void leave(String tenant, ClientRegistry audience, SocketClient client) {
        audience.remove(client);
        feeds.computeIfPresent(tenant, (key, feed) -> feed.audience().isEmpty() ? null : feed);
    }

    synchronized List<SocketClient> clients() {
        return feeds.values().stream()
                .flatMap(feed -> feed.audience().clients().stream())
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
            feed.audience().clients().forEach(client -> client.out().end(CloseReason.INTERRUPTED));
        } else if (reading.put(feed, reading.containsKey(feed)) == null) {
            Async.future(() -> tenants.runQuietly(tenant, "Announcing changes", feed::read))
                    .onComplete(result -> finished(tenant, feed));
        }
    }

    private synchronized void finished(String tenant, TenantFeed feed) {
        if (Boolean.TRUE.equals(reading.remove(feed))) {
            wake(tenant);
        }
    }
}
