package dev.rowhouse.platform.telemetry;

import dev.rowhouse.platform.Headers;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jboss.logging.MDC;
import org.jspecify.annotations.Nullable;

/** Gives every request an id, and times, traces and logs it. Health checks and scrapes are left out. */
@Singleton
final class RequestFilter {
    private static final Logger LOG = Logger.getLogger("rowhouse.requests");
    private static final int BEFORE_ALL_ROUTES = -1_000;
    private static final Pattern REQUEST_ID = Pattern.compile("[\\w.-]{1,128}");

    private final Metrics metrics;
    private final Tracing tracing;
    private final boolean logRequests;

    RequestFilter(
            Metrics metrics,
            Tracing tracing,
            @ConfigProperty(name = "rowhouse.log-requests", defaultValue = "false") boolean logRequests) {
        this.metrics = metrics;
        this.tracing = tracing;
        this.logRequests = logRequests;
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_ALL_ROUTES).handler(context -> {
            if (!String.valueOf(context.request().path()).startsWith("/q/")) {
                observe(context);
            }
            context.next();
        });
    }

    private void observe(RoutingContext context) {
        long start = System.nanoTime();
        HttpServerRequest request = context.request();
        String id = requestId(request.getHeader(Headers.REQUEST_ID));
        request.headers().set(Headers.REQUEST_ID, id);
        context.response().putHeader(Headers.REQUEST_ID, id);
        MDC.put("request_id", id);
        tracing.trace(context);
        Correlation.bind(request.headers());
        context.addEndHandler(ended -> finish(context, Duration.ofNanos(System.nanoTime() - start)));
    }

    private void finish(RoutingContext context, Duration took) {
        int status = context.response().getStatusCode();
        metrics.recordRequest(status, took);
        if (logRequests) {
            LOG.infof("%s %d in %d ms", RouteName.of(context.request()), status, took.toMillis());
        }
    }

    /** A proxy's own id is kept, so that its log and ours can be joined. */
    private static String requestId(@Nullable String given) {
        return given != null && REQUEST_ID.matcher(given).matches()
                ? given
                : HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    }
}
