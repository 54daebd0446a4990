package dev.rowhouse.platform.service;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/**
 * Lets a replica stop without failing a request. While Quarkus delays the shutdown, the replica reports that it is not
 * ready and goes on serving, but ends each connection after its reply. Callers then reconnect to another replica.
 */
@Singleton
public final class Draining {
    /** How long a service keeps an unused connection to another. The shutdown delay must be longer. */
    public static final int KEEP_ALIVE_SECONDS = 3;

    private static final int BEFORE_ALL_ROUTES = -1_001;

    private volatile boolean stopping;

    void install(@Observes Router router) {
        router.route().order(BEFORE_ALL_ROUTES).handler(context -> {
            if (stopping && context.request().version() == io.vertx.core.http.HttpVersion.HTTP_1_1) {
                context.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
            }
            context.next();
        });
    }

    void begin(@Observes ShutdownDelayInitiatedEvent event) {
        stopping = true;
    }
}
