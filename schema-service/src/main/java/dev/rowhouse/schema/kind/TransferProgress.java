package dev.rowhouse.schema.kind;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.job.Job;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;

/** How far a job is, in whatever unit its total has. */
public final class TransferProgress {
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(200);

    private final Job job;
    private final long total;
    private long done;
    private Instant lastReport = Instant.EPOCH;

    public TransferProgress(Job job, long total) {
        this.job = job;
        this.total = total;
    }

    /** Call it between transactions, as often as is convenient. It fails soon after the job is cancelled. */
    public Uni<Void> advance(long more) {
        done += more;
        if (Instant.now().isBefore(lastReport.plus(BETWEEN_REPORTS))) {
            return Async.done();
        }
        lastReport = Instant.now();
        return job.progress(done, total);
    }
}
