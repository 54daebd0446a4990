package dev.rowhouse.actions.event;

import dev.rowhouse.model.sql.Sql;
import io.smallrye.mutiny.Uni;

/** One of the things that this service makes of the event log. An implementation is a {@code @Singleton}. */
public interface Recorder {

    /**
     * Takes in a batch, with statements whose number does not depend on its size.
     *
     * @param events a query for the batch's rows of {@code platform.event}
     */
    Uni<?> record(Sql events);
}
