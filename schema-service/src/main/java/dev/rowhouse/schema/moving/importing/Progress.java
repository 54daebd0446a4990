package dev.rowhouse.schema.moving.importing;

/** How much of an export's unpacked bytes a job has dealt with. */
final class Progress {
    private final Job job;
    private final long total;
    private long done;

    Progress(Job job, long total) {
        this.job = job;
        this.total = total;
    }

    /** Call it between transactions. It fails once the job is cancelled. */
    Uni<Void> advance(long bytes) {
        done += bytes;
        return job.progress(done, total);
    }
}
