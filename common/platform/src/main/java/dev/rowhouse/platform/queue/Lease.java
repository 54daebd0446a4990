package dev.rowhouse.platform.queue;

import dev.rowhouse.model.sql.Sql;
import java.time.Duration;
import java.util.UUID;

/** The right to work on one item of a queue. It passes to another process if it is not renewed in time. */
public record Lease(long id, UUID token) {
    /** Holds for the item's row, unless the lease has been lost. */
    public Sql isHeld() {
        return Sql.of("id = ? and lease = ?", id, token);
    }

    /** By Postgres's clock, the only one that all replicas share. */
    public static Sql fromNow(Duration length) {
        return Sql.of("now() + ?::bigint * interval '1 millisecond'", length.toMillis());
    }
}
