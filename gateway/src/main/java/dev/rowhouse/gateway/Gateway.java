package dev.rowhouse.gateway;

import dev.rowhouse.platform.web.Errors;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;

/** Everything that the public port answers. Nothing outside {@code /api/} is ever passed on. */
@Singleton
final class Gateway {
    /** After Quarkus's health route, and before the internal routes that every Rowhouse process has. */
    private static final int ORDER = 100;

    void routes(
            @Observes Router router, Cors cors, OpenApiDocument document, AnonymousLimit limit, ReverseProxy proxy) {
        router.route()
                .order(ORDER)
                .handler(cors)
                .handler(context -> dispatch(context, document, limit, proxy))
                .failureHandler(Replies::failure);
        // A path with a broken escape fails before any route is chosen.
        router.errorHandler(400, Replies::failure);
    }

    private static void dispatch(
            RoutingContext context, OpenApiDocument document, AnonymousLimit limit, ReverseProxy proxy) {
        String path = context.normalizedPath();
        limit.admit(context, path);
        switch (path) {
            case "/api/_health", "/api/_health/" ->
                context.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.TEXT_PLAIN)
                        .end("OK");
            case "/api/schema.json" -> document.serve(context);
            default ->
                proxy.forward(
                        context,
                        RoutingTable.ownerOf(context.request().method(), path).orElseThrow(Errors::noSuchRoute));
        }
    }
}
