package dev.rowhouse.gateway;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.platform.Headers;
import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets web pages on any origin call the routes that take an API token, and those in ROWHOUSE_CORS_ORIGINS all routes. */
@Singleton
final class Cors implements Handler<RoutingContext> {
    private final Set<String> origins;
    private final boolean tokenRoutes;

    Cors(
            @ConfigProperty(name = "rowhouse.cors-origins") Optional<Set<String>> origins,
            @ConfigProperty(name = "rowhouse.cors-token-routes", defaultValue = "true") boolean tokenRoutes) {
        this.tokenRoutes = tokenRoutes;
        this.origins = origins.orElse(Set.of()).stream()
                .map(origin -> origin.strip().replaceFirst("/$", ""))
                .collect(toSet());
    }

    /** Tokens travel in a header, never in a cookie, so a request from elsewhere is only denied its reply. */
    @Override
    public void handle(RoutingContext context) {
        HttpServerRequest request = context.request();
        HttpServerResponse response = context.response();
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        boolean openToAll = tokenRoutes && ApiKeys.acceptedBy(intendedMethod(request), context.normalizedPath());
        if (openToAll || !origins.isEmpty()) {
            response.putHeader(HttpHeaders.VARY, HttpHeaders.ORIGIN);
        }
        if (origin != null && (openToAll || origins.contains(origin) || origins.contains("*"))) {
            response.putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_ORIGIN, origin)
                    .putHeader(HttpHeaders.ACCESS_CONTROL_EXPOSE_HEADERS, "ETag, Retry-After, " + Headers.REQUEST_ID);
            if (request.method().equals(HttpMethod.OPTIONS)) {
                response.putHeader(HttpHeaders.ACCESS_CONTROL_ALLOW_METHODS, intendedMethod(request))
                        .putHeader(
                                HttpHeaders.ACCESS_CONTROL_ALLOW_HEADERS,
                                requireNonNullElse(request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_HEADERS), ""))
                        .putHeader(HttpHeaders.ACCESS_CONTROL_MAX_AGE, "3600")
                        .setStatusCode(204)
                        .end();
                return;
            }
        }
        context.next();
    }

    /** A preflight asks on behalf of another request. */
    private static String intendedMethod(HttpServerRequest request) {
        return request.method().equals(HttpMethod.OPTIONS)
                ? requireNonNullElse(request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD), "")
                : request.method().name();
    }
}
