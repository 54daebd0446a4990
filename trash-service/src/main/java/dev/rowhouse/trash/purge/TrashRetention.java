package dev.rowhouse.trash.purge;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.platform.trash.PurgeLog;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Retention: condemns the entries whose time is up, in every tenant, whether or not anyone is using it. */
@Singleton
final class TrashRetention {
    private static final String SETTING = "HOURS_UNTIL_TRASH_PERMANENTLY_DELETED";
    private static final double MOST_HOURS = 1_000_000;
    private static final long LONGEST_PERIOD_SECONDS = 60;

    private final double seconds;
    private final Tenants tenants;
    private final PermanentDeletion deletion;

    TrashRetention(
            @ConfigProperty(name = SETTING, defaultValue = "72") double hours,
            Tenants tenants,
            PermanentDeletion deletion) {
        if (!(hours >= 0 && hours <= MOST_HOURS)) {
            throw new IllegalArgumentException(SETTING + " must be a number from 0 to " + (long) MOST_HOURS + ".");
        }
        this.seconds = hours * Duration.ofHours(1).toSeconds();
        this.tenants = tenants;
        this.deletion = deletion;
    }

    /** Once a minute, or more often if the retention is so short that a minute would be much of it. */
    void schedule(@Observes StartupEvent start, Scheduler scheduler) {
        long period = Math.max(1, Math.min((long) seconds / 10, LONGEST_PERIOD_SECONDS));
        scheduler
                .newJob("trash retention")
                .setInterval(period + "s")
                .setConcurrentExecution(Scheduled.ConcurrentExecution.SKIP)
                .setAsyncTask(execution -> tenants.forEach("Expiring the trash", this::sweep))
                .schedule();
    }

    private Uni<Void> sweep() {
        return deletion.condemn(PurgeLog.NOBODY, Sql.of("trashed_on <= now() - make_interval(secs => ?)", seconds));
    }
}
