package dev.rowhouse.platform.counter;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Folds up the deltas of this service's counters, so that their sums stay short. */
@Singleton
final class DeltaCounters {
    private final List<DeltaCounter> counters;
    private final Database database;
    private final Tenants tenants;

    DeltaCounters(@All List<DeltaCounter> counters, Database database, Tenants tenants) {
        this.counters = counters;
        this.database = database;
        this.tenants = tenants;
    }

    @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> foldAll() {
        return counters.isEmpty()
                ? Async.done()
                : tenants.forEach(
                        "Folding counts",
                        () -> Async.forEach(counters, counter -> database.execute(counter.foldAll())));
    }
}
