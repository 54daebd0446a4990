package dev.rowhouse.actions.event;

import dev.rowhouse.model.sql.Sql;
import java.util.List;

/** One of the things that this service makes of the event log. An implementation is a {@code @Singleton}. */
public interface Recorder {

    /**
     * The statements that take in a batch, in order. Their number does not depend on its size.
     *
     * @param events a query for the batch's rows of {@code platform.event}
     */
    List<Sql> statements(Sql events);

    /** Called in the transaction, after each of those statements that has written a row. */
    default void afterWriting() {}
}
