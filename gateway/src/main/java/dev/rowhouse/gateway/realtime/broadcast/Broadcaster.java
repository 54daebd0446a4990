package dev.rowhouse.gateway.realtime.broadcast;

import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.CloseReason;
import dev.rowhouse.gateway.realtime.herald.Herald;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.web.Errors;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Has the heralds turn changes into messages, and sends those in the order of the changes. */
@Singleton
public final class Broadcaster {
    private static final Logger LOG = Logger.getLogger(Broadcaster.class);

    /** How many small row events are rendered at once, so that a busy table's do not each wait for the last. */
    private static final int ROWS_AT_ONCE = 8;

    private final Map<String, List<Herald>> heralds = new HashMap<>();
    private final EventTail log;

    Broadcaster(@All List<Herald> all, EventTail log) {
        all.forEach(herald -> herald.eventTypes()
                .forEach(type ->
                        heralds.computeIfAbsent(type, key -> new ArrayList<>()).add(herald)));
        this.log = log;
    }

    public Set<String> eventTypes() {
        return heralds.keySet();
    }

    /** Fails only if a service is away. It can then be asked again for the changes that {@code sent} was not given. */
    public Uni<Void> announce(List<TailedEvent> changes, ClientRegistry audience, Consumer<TailedEvent> sent) {
        return Async.inTurn(
                runs(changes),
                run -> Uni.join()
                        .all(run.stream()
                                .map(change -> prepare(change, audience))
                                .toList())
                        .andFailFast()
                        .invoke(prepared ->
                                prepared.stream().flatMap(List::stream).forEach(PendingSend::send))
                        .invoke(() -> run.forEach(sent)));
    }

    private Uni<List<PendingSend>> prepare(TailedEvent change, ClientRegistry audience) {
        return log.whole(change)
                .chain(whole -> PendingSend.forEach(
                        heralds.getOrDefault(change.type(), List.of()), herald -> herald.announce(whole, audience)))
                .onFailure(failure -> !passes(failure))
                .recoverWithItem(failure -> giveUp(change, audience, failure));
    }

    private static boolean passes(Throwable failure) {
        int status = Errors.explain(failure).code().status();
        return status == 503 || status == 409;
    }

    /** One change that cannot be told must not hold up the rest. Those who looked at its table start afresh. */
    private static List<PendingSend> giveUp(TailedEvent change, ClientRegistry audience, Throwable failure) {
        LOG.warnf("Event %d (%s) could not be announced: %s", change.id(), change.type(), failure);
        return List.of(() -> audience.pagesOf(change.tableId())
                .forEach(page -> page.client().out().end(CloseReason.INTERRUPTED)));
    }

    /** Any other change stands alone, since it may alter what the pages are. */
    private static List<List<TailedEvent>> runs(List<TailedEvent> changes) {
        List<List<TailedEvent>> runs = new ArrayList<>();
        List<TailedEvent> open = new ArrayList<>();
        for (TailedEvent change : changes) {
            if (open.isEmpty()
                    || open.size() == ROWS_AT_ONCE
                    || !isSmallRowEvent(change)
                    || !isSmallRowEvent(open.get(0))) {
                open = new ArrayList<>();
                runs.add(open);
            }
            open.add(change);
        }
        return runs;
    }

    private static boolean isSmallRowEvent(TailedEvent change) {
        return LoggedRows.TYPES.contains(change.type()) && EventTail.isSmall(change);
    }
}
