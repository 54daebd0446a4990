package dev.rowhouse.platform.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.platform.Async;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Serves {@code /q/metrics}. The gateway's port is public, so there it is closed until a token is set. */
@Singleton
final class MetricsRoute {
    private final Metrics metrics;
    private final EventLag lag;
    private final Optional<String> token;
    private final boolean behindGateway;

    MetricsRoute(
            Metrics metrics,
            EventLag lag,
            @ConfigProperty(name = "rowhouse.metrics-token") Optional<String> token,
            @ConfigProperty(name = "rowhouse.service") Optional<String> service) {
        this.metrics = metrics;
        this.lag = lag;
        this.token = token;
        this.behindGateway = service.isPresent();
    }

    void install(@Observes Router router) {
        router.get("/q/metrics").order(0).handler(this::serve);
    }

    private void serve(RoutingContext context) {
        if (!allows(context.request().getHeader(HttpHeaders.AUTHORIZATION))) {
            context.next();
            return;
        }
        Async.future(() -> lag.measure().chain(() -> Async.onWorker(metrics::scrape)))
                .onSuccess(text -> context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain; version=0.0.4; charset=utf-8")
                        .end(text))
                .onFailure(context::fail);
    }

    private boolean allows(@Nullable String authorization) {
        byte[] offered = String.valueOf(authorization).getBytes(UTF_8);
        return token.map(expected -> MessageDigest.isEqual(offered, ("Bearer " + expected).getBytes(UTF_8)))
                .orElse(behindGateway);
    }
}
