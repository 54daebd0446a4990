package dev.rowhouse.platform.service;

import dev.rowhouse.platform.Headers;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Tells a caller that asks for it, by an interim 103 reply every few seconds, that its request is still being worked
 * on. That is how a {@link CallDeadline} tells a long conversion from a process that hangs.
 */
@Singleton
final class Heartbeats {
    private static final int BEFORE_ALL_ROUTES = -998;
    private static final long SHORTEST_MILLIS = 100;

    void install(@Observes Router router, @ConfigProperty(name = "rowhouse.service") Optional<String> service) {
        // The gateway is no service, and its callers are strangers.
        if (service.isEmpty()) {
            return;
        }
        router.route().order(BEFORE_ALL_ROUTES).handler(context -> {
            String millis = context.request().getHeader(Headers.HEARTBEAT);
            if (millis != null && millis.length() < 10 && millis.chars().allMatch(Character::isDigit)) {
                long timer = context.vertx()
                        .setPeriodic(Math.max(SHORTEST_MILLIS, Long.parseLong("0" + millis)), id -> beat(context, id));
                context.addEndHandler(ended -> context.vertx().cancelTimer(timer));
            }
            context.next();
        });
    }

    private static void beat(RoutingContext context, long timer) {
        HttpServerResponse response = context.response();
        // Vert.x writes a reply under this lock, so a worker thread cannot slip one in before the beat.
        synchronized (context.request().connection()) {
            if (response.headWritten() || response.closed()) {
                context.vertx().cancelTimer(timer);
            } else {
                response.writeEarlyHints(HttpHeaders.headers());
            }
        }
    }
}
