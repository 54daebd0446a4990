package dev.rowhouse.gateway.realtime;

import dev.rowhouse.gateway.realtime.client.Audience;
import dev.rowhouse.gateway.realtime.client.Client;
import dev.rowhouse.gateway.realtime.client.Ending;
import dev.rowhouse.gateway.realtime.herald.Admissions;
import dev.rowhouse.gateway.realtime.herald.TrashAnnouncer;
import dev.rowhouse.gateway.realtime.log.ChangeLog;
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

/** Keeps a {@link Feed} going for each tenant that has clients here. Without clients, the gateway reads nothing. */
@Singleton
final class Feeds {
    private static final Logger LOG = Logger.getLogger(Feeds.class);

    private final Tenants tenants;
    private final ChangeLog log;
    private final Announcer announcer;
    private final TrashAnnouncer trash;
    private final Admissions admissions;
    private final Map<String, Feed> feeds = new HashMap<>();

    /** The feeds that are being read, each with whether it has been woken again since that began. */
    private final Map<Feed, Boolean> reading = new HashMap<>();

    Feeds(Tenants tenants, ChangeLog log, Announcer announcer, TrashAnnouncer trash, Admissions admissions) {
        this.tenants = tenants;
        this.log = log;
        this.announcer = announcer;
        this.trash = trash;
        this.admissions = admissions;
    }

    void listen(@Observes StartupEvent start, WakeUps wakeUps) {
        wakeUps.listen(this::wake, this::sweep);
    }

    synchronized Audience join(String tenant, Client client) {
        Audience audience = feeds.computeIfAbsent(
                        tenant, key -> new Feed(client.since(), log, announcer, trash, admissions))
                .audience();
        audience.add(client);
        return audience;
    }

    synchronized void leave(String tenant, Audience audience, Client client) {
        audience.remove(client);
        feeds.computeIfPresent(tenant, (key, feed) -> feed.audience().isEmpty() ? null : feed);
    }

    synchronized List<Client> clients() {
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
        Feed feed = feeds.get(tenant);
        if (feed == null) {
            return;
        }
        if (feed.isLost()) {
            LOG.warnf("Realtime for tenant %s fell too far behind. Its clients have to reconnect.", tenant);
            feeds.remove(tenant);
            feed.audience().clients().forEach(client -> client.out().end(Ending.INTERRUPTED));
        } else if (reading.put(feed, reading.containsKey(feed)) == null) {
            Async.future(() -> tenants.runQuietly(tenant, "Announcing changes", feed::read))
                    .onComplete(result -> finished(tenant, feed));
        }
    }

    private synchronized void finished(String tenant, Feed feed) {
        if (Boolean.TRUE.equals(reading.remove(feed))) {
            wake(tenant);
        }
    }
}
