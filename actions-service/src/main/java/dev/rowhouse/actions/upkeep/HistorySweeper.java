package dev.rowhouse.actions.upkeep;

import dev.rowhouse.actions.history.UnfinishedSteps;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.function.Supplier;

/** The scheduled work of this service. Each part may run on several replicas at once, and fail without the others. */
@Singleton
final class HistorySweeper {

    private final Tenants tenants;
    private final Map<String, Supplier<Uni<Void>>> tasks;

    HistorySweeper(Tenants tenants, EventFeed feed, UnfinishedSteps unfinished, HistoryRetention retention) {
        this.tenants = tenants;
        this.tasks = Map.of(
                "Taking back unfinished steps", unfinished::takeBackAbandoned,
                "Expiring actions", () -> feed.drain().chain(retention::expireActions),
                "Expiring row history", retention::expireRowHistory,
                "Expiring the audit log", retention::expireAuditLog);
    }

    @Scheduled(
            every = "${rowhouse.history-sweep:30s}",
            delayed = "10s",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        return tenants.forEach(
                "Keeping up the history",
                () -> Async.forEach(
                        tasks.entrySet(),
                        task -> tenants.runQuietly(Tenant.current().id(), task.getKey(), task.getValue())));
    }
}
