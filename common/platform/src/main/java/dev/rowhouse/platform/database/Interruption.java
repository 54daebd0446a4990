package dev.rowhouse.platform.database;

import io.vertx.core.Future;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.SqlConnection;
import org.jspecify.annotations.Nullable;

/** Stops the statement that one piece of work is running, and never one of whoever gets the connection next. */
final class Interruption {
    private @Nullable SqlConnection connection;
    private boolean requested;
    private Future<Void> delivered = Future.succeededFuture();

    /** False if the work was given up while it waited for its connection. */
    synchronized boolean begin(SqlConnection borrowed) {
        connection = borrowed;
        return !requested;
    }

    synchronized void request() {
        requested = true;
        if (connection != null) {
            delivered = PgConnection.cast(connection).cancelRequest().otherwiseEmpty();
        }
    }

    /** The connection may go back to the pool once this completes. */
    synchronized Future<Void> end() {
        connection = null;
        return delivered;
    }
}
