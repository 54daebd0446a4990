package dev.rowhouse.gateway.realtime;

import dev.rowhouse.gateway.realtime.broadcast.Broadcaster;
import dev.rowhouse.gateway.realtime.broadcast.PageAccess;
import dev.rowhouse.gateway.realtime.broadcast.TrashBroadcasts;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.AccessChange;
import dev.rowhouse.platform.event.Channel;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One tenant's way through its event log, for as long as it has clients at this gateway. Like a durable consumer it
 * reads the events between two snapshots, but its position is in memory. {@link TenantFeeds} runs one reading at a time.
 */
final class TenantFeed {

    private final ClientRegistry registry = new ClientRegistry();
    private final Duration patience;
    private final EventTail log;
    private final Broadcaster broadcaster;
    private final TrashBroadcasts trash;
    private final PageAccess access;

    private final Set<Subscription> toReview = new HashSet<>();
    private Moment seen;
    private @Nullable Moment target;
    private long lastId;

    TenantFeed(
            PgSnapshot start,
            Duration patience,
            EventTail log,
            Broadcaster broadcaster,
            TrashBroadcasts trash,
            PageAccess access) {
        this.seen = new Moment(start, System.nanoTime());
        this.patience = patience;
        this.log = log;
        this.broadcaster = broadcaster;
        this.trash = trash;
        this.access = access;
    }

    ClientRegistry registry() {
        return registry;
    }

    /** Whether events may have been pruned unread. There is no catching up from that. */
    boolean isLost() {
        return System.nanoTime() - seen.nanos() > patience.toNanos();
    }

    /** Sends all that has been committed. After a failure, the next reading goes on where this one stopped. */
    Uni<Void> read() {
        Moment unfinished = target;
        Uni<Void> rest = unfinished == null ? Async.done() : readUpTo(unfinished);
        return rest.chain(log::now).chain(now -> readUpTo(new Moment(now, System.nanoTime())));
    }

    private Uni<Void> readUpTo(Moment end) {
        target = end;
        return Async.repeatUntil(() -> readPage(end.snapshot()).map(page -> page.size() < EventTail.PAGE))
                .chain(() -> trash.send(seen.snapshot(), end.snapshot(), registry))
                // Last, so that someone who is removed hears why before their pages are taken.
                .chain(() -> access.review(List.copyOf(toReview), registry))
                .invoke(() -> arriveAt(end));
    }

    private Uni<List<TailedEvent>> readPage(PgSnapshot end) {
        // Transaction ids go back only if another database has taken this one's place.
        if (isLost() || end.xmax() < seen.snapshot().xmax()) {
            return Async.failure(new IllegalStateException("The position in the event log no longer holds."));
        }

        return log.between(seen.snapshot(), end, lastId, registry.tables())
                .call(events -> broadcaster.send(events, registry, this::passed));
    }

    private void passed(TailedEvent event) {
        lastId = event.logged().id();
        if (event.goesTo(Channel.ACCESS)) {
            List<Long> users = event.logged().detailsAs(AccessChange.class).userIds();
            registry.pagesIn(event.place().workspaceId()).stream()
                    .filter(page ->
                            users == null || users.contains(page.reader().userId()))
                    .forEach(toReview::add);
        }
    }

    private void arriveAt(Moment end) {
        seen = end;
        target = null;
        lastId = 0;
        toReview.clear();
    }

    private record Moment(PgSnapshot snapshot, long nanos) {}
}
