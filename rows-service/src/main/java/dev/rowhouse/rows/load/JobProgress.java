package dev.rowhouse.rows.load;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import java.time.Duration;

/** Reports the progress of a job whose work is one long transaction, from outside that transaction. */
public final class JobProgress {
    private static final long PAUSE_NANOS = Duration.ofMillis(250).toNanos();

    private final Tenants tenants;
    private final Job job;
    private long last = System.nanoTime();

    public JobProgress(Tenants tenants, Job job) {
        this.tenants = tenants;
        this.job = job;
    }

    /** Fails once the job has been cancelled. */
    public Uni<Void> reached(long done, long total) {
        if (System.nanoTime() - last < PAUSE_NANOS) {
            return Async.done();
        }
        last = System.nanoTime();
        return tenants.run(Tenant.current().id(), () -> job.progress(done, total));
    }

    public Uni<Void> report(Object report) {
        return tenants.run(Tenant.current().id(), () -> job.report(report));
    }
}
