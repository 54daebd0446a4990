package dev.rowhouse.platform.event;

import dev.rowhouse.model.sql.Sql;
import io.smallrye.mutiny.Uni;

/** A service's durable reader of the event log. Each event takes effect once, however many replicas run. */
public interface EventConsumer {
    /** Its row in {@code platform.event_consumer}. */
    String name();

    /**
     * Applies a batch, inside the transaction that stores the new position.
     *
     * @param events a query for the batch's rows of {@code platform.event}; their ids give the order
     */
    Uni<Void> apply(Sql events);
}
