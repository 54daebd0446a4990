package dev.rowhouse.schema.snapshot;

import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Deletes the snapshots that have reached their age. */
@Singleton
final class SnapshotExpiry {
    private final Tenants tenants;
    private final DatabaseSnapshots snapshots;
    private final Duration keptFor;

    SnapshotExpiry(
            Tenants tenants,
            DatabaseSnapshots snapshots,
            @ConfigProperty(name = "rowhouse.snapshots.kept-for", defaultValue = "360d") Duration keptFor) {
        this.tenants = tenants;
        this.snapshots = snapshots;
        this.keptFor = keptFor;
    }

    @Scheduled(
            every = "${rowhouse.snapshots.sweep:10m}",
            delayed = "${rowhouse.snapshots.sweep:1m}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> expire() {
        return tenants.forEach("Expiring snapshots", () -> snapshots.expire(keptFor));
    }
}
