package dev.rowhouse.gateway.realtime;

import static dev.rowhouse.platform.event.AccessChange.Type.ACCESS_CHANGED;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.broadcast.Broadcaster;
import dev.rowhouse.gateway.realtime.broadcast.PageAccess;
import dev.rowhouse.gateway.realtime.broadcast.TrashBroadcasts;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.Async;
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
    /** Well within the minute for which the log keeps an event. */
    private static final Duration LONGEST_LAG = Duration.ofSeconds(30);

    private final ClientRegistry audience = new ClientRegistry();
    private final EventTail log;
    private final Broadcaster announcer;
    private final TrashBroadcasts trash;
    private final PageAccess admissions;

    private final Set<Subscription> toReview = new HashSet<>();
    private Moment seen;
    private @Nullable Moment target;
    private long lastId;

    TenantFeed(PgSnapshot start, EventTail log, Broadcaster announcer, TrashBroadcasts trash, PageAccess admissions) {
        this.seen = new Moment(start, System.nanoTime());
        this.log = log;
        this.announcer = announcer;
        this.trash = trash;
        this.admissions = admissions;
    }

    ClientRegistry audience() {
        return audience;
    }

    /** Whether events may have been pruned unread. There is no catching up from that. */
    boolean isLost() {
        return System.nanoTime() - seen.nanos() > LONGEST_LAG.toNanos();
    }

    /** Announces all that has been committed. After a failure, the next reading goes on where this one stopped. */
    Uni<Void> read() {
        Moment unfinished = target;
        Uni<Void> rest = unfinished == null ? Async.done() : readUpTo(unfinished);
        return rest.chain(log::now).chain(now -> readUpTo(new Moment(now, System.nanoTime())));
    }

    private Uni<Void> readUpTo(Moment end) {
        target = end;
        return Uni.createFrom()
                .deferred(() -> readPage(end.snapshot()))
                .repeat()
                .whilst(page -> page.size() == EventTail.PAGE)
                .onItem()
                .ignoreAsUni()
                .chain(() -> trash.announce(seen.snapshot(), end.snapshot(), audience))
                // Last, so that someone who is removed hears why before their pages are taken.
                .chain(() -> admissions.review(List.copyOf(toReview), audience))
                .invoke(() -> arriveAt(end));
    }

    private Uni<List<TailedEvent>> readPage(PgSnapshot end) {
        // Transaction ids go back only if another database has taken this one's place.
        if (isLost() || end.xmax() < seen.snapshot().xmax()) {
            return Async.failure(new IllegalStateException("The position in the event log no longer holds."));
        }
        Set<String> types = new HashSet<>(announcer.eventTypes());
        types.add(ACCESS_CHANGED.key());
        return log.between(seen.snapshot(), end, lastId, types, audience.tables())
                .call(changes -> announcer.announce(changes, audience, this::passed));
    }

    private void passed(TailedEvent change) {
        lastId = change.id();
        if (change.type().equals(ACCESS_CHANGED.key())) {
            JsonNode users = change.details().path("user_ids");
            audience.pagesIn(change.workspaceId()).stream()
                    .filter(page -> !users.isArray()
                            || users.valueStream()
                                    .anyMatch(user ->
                                            user.asLong() == page.reader().userId()))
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
