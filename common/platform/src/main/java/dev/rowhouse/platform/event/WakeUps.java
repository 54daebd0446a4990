package dev.rowhouse.platform.event;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Controller;
import io.quarkus.runtime.ShutdownEvent;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnection;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Tells consumers, through NOTIFY on the controller database, that a tenant has new events. It is sent after the
 * commit and coalesced, because NOTIFY takes a server-wide lock. A lost one costs only delay.
 */
@Singleton
public final class WakeUps {
    private static final Logger LOG = Logger.getLogger(WakeUps.class);
    private static final String CHANNEL = "rowhouse_events";
    private static final long COALESCE_MILLIS = 100;
    private static final long RECONNECT_MILLIS = 1_000;
    private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(2);

    private final Vertx vertx;
    private final Controller controller;
    private final Set<String> pending = ConcurrentHashMap.newKeySet();
    private volatile boolean stopping;
    private volatile @Nullable PgConnection listener;

    WakeUps(Vertx vertx, Controller controller) {
        this.vertx = vertx;
        this.controller = controller;
    }

    void send(String tenant) {
        if (pending.add(tenant)) {
            vertx.setTimer(COALESCE_MILLIS, timer -> notifyNow(tenant));
        }
    }

    /** Listens for good, on one connection. Wake-ups may have been missed whenever {@code connected} runs. */
    public void listen(Consumer<String> woken, Runnable connected) {
        Runnable again = () -> {
            if (!stopping) {
                vertx.setTimer(RECONNECT_MILLIS, timer -> listen(woken, connected));
            }
        };
        controller
                .connect()
                .onFailure(failure -> again.run())
                .onSuccess(connection -> listener = connection)
                .onSuccess(connection -> connection
                        .notificationHandler(notification -> woken.accept(notification.getPayload()))
                        .closeHandler(nothing -> again.run())
                        .query("listen " + CHANNEL)
                        .execute()
                        .onSuccess(listening -> connected.run())
                        .onFailure(failure -> connection.close()));
    }

    /** Left to Vert.x, the connection is closed after its event loop has ended, which is logged as an error. */
    void stop(@Observes ShutdownEvent shutdown) {
        stopping = true;
        PgConnection open = listener;
        if (open != null) {
            Async.uni(open::close).onFailure().recoverWithNull().await().atMost(CLOSE_PATIENCE);
        }
    }

    private void notifyNow(String tenant) {
        pending.remove(tenant);
        Async.detached(vertx, () -> controller.notify(CHANNEL, tenant))
                .onFailure(failure -> LOG.warnf("A wake-up was lost: %s", failure));
    }
}
