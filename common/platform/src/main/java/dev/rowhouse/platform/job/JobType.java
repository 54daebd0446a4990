package dev.rowhouse.platform.job;

import io.smallrye.mutiny.Uni;

/** A kind of background work. Each is a bean in the service that owns the data. */
public interface JobType<P> {
    /** The job's {@code type} in the API. */
    String name();

    Class<P> paramsType();

    /**
     * Does the work, with the tenant bound, and calls {@link Job#finish} in the transaction that makes it take effect.
     * After a crash or an outage it is called again, so whatever it commits earlier must be safe to repeat.
     */
    Uni<?> run(Job job, P params);
}
