package dev.rowhouse.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.load.BodyBudget;
import dev.rowhouse.platform.load.Timeouts;
import dev.rowhouse.platform.load.UploadLimit;
import dev.rowhouse.platform.service.Draining;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.web.Errors;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Starts a {@link ProxyExchange} between a client and its service. Only the headers named here cross, in either direction. */
@Singleton
final class ReverseProxy {
    private static final List<CharSequence> REQUEST_HEADERS = headers(
            "Authorization",
            Headers.CLIENT_SESSION,
            Headers.ACTION_GROUP,
            "WebSocketId",
            Headers.VIEW_AUTHORIZATION,
            "Content-Type",
            "If-Match",
            "Range",
            Headers.REQUEST_ID,
            "traceparent",
            "tracestate");
    private static final List<CharSequence> RESPONSE_HEADERS = headers(
            "Content-Type",
            "Content-Length",
            "Allow",
            "ETag",
            "Content-Disposition",
            "Content-Range",
            "Accept-Ranges",
            "Cache-Control",
            "Content-Security-Policy",
            "X-Content-Type-Options");
    private static final Pattern FILES = Pattern.compile("/api/(user-)?files/");
    private static final int CONNECTIONS_PER_SERVICE = 256;
    private static final int CONNECTIONS_FOR_LARGE_BODIES = 32;
    private static final int MOST_WAITING = 2_000;
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(30);

    private final HttpClient http;

    /** Files have connections of their own, so that slow clients cannot use up those of other requests. */
    private final HttpClient transfers;

    /** So do large bodies, which may have to wait for a service's memory. */
    private final HttpClient bulk;

    private final Spools spools;
    private final Timeouts timeouts;
    private final UploadLimit uploads;
    private final TenantResolver tenants;
    private final ApiKeys apiKeys;
    private final Map<Service, URI> urls = Stream.of(Service.values()).collect(toMap(service -> service, Service::url));

    ReverseProxy(
            Vertx vertx,
            TenantResolver tenants,
            ApiKeys apiKeys,
            UploadLimit uploads,
            Spools spools,
            Timeouts timeouts) {
        this.http = client(vertx, CONNECTIONS_PER_SERVICE);
        this.transfers = client(vertx, CONNECTIONS_PER_SERVICE);
        this.bulk = client(vertx, CONNECTIONS_FOR_LARGE_BODIES);
        this.spools = spools;
        this.timeouts = timeouts;
        this.uploads = uploads;
        this.tenants = tenants;
        this.apiKeys = apiKeys;
    }

    void forward(RoutingContext context, Service service) {
        HttpServerRequest request = context.request();
        String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
        BodyLimit limit = BodyLimit.of(request, context.normalizedPath(), uploads);
        if (length != null && limit.isExceededBy(Long.parseLong(length))) {
            throw limit.refusal();
        }
        ProxyExchange.Route route = new ProxyExchange.Route(
                service,
                limit,
                limit.upload() || FILES.matcher(context.normalizedPath()).lookingAt());
        checkQuery(request);
        request.pause();
        Async.uni(() -> tenants.resolve(request).compose(site -> authorised(context, service, site)))
                .subscribe()
                .with(
                        options -> exchange(context, route, options),
                        failure -> Replies.error(context, Errors.explain(failure)));
    }

    private void exchange(RoutingContext context, ProxyExchange.Route route, RequestOptions options) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (route.limit().upload() && length != null) {
            // Services refuse a stated length that JSON does not need. A file goes in chunks, which they count.
            options.putHeader(Headers.UPLOAD_LENGTH, length);
        }
        new ProxyExchange(context, route, spools, timeouts)
                .run(size -> clientFor(route, size).request(options));
    }

    private HttpClient clientFor(ProxyExchange.Route route, long bodyBytes) {
        if (route.file()) {
            return transfers;
        }
        return bodyBytes > BodyBudget.SMALL_BYTES ? bulk : http;
    }

    private static HttpClient client(Vertx vertx, int connections) {
        return vertx.createHttpClient(
                new HttpClientOptions().setMaxChunkSize(1 << 18).setKeepAliveTimeout(Draining.KEEP_ALIVE_SECONDS),
                new PoolOptions().setHttp1MaxSize(connections).setMaxWaitQueueSize(MOST_WAITING));
    }

    private Future<RequestOptions> authorised(RoutingContext context, Service service, TenantResolver.Site site) {
        RequestOptions options = options(context, service, site);
        return apiKeys.replacement(context.request(), context.normalizedPath(), site.tenant())
                .map(jwt -> jwt.map(header -> options.putHeader(HttpHeaders.AUTHORIZATION, header))
                        .orElse(options));
    }

    /** Decoding throws if an escape is broken, so no service has to guard against that, or against NUL. */
    private static void checkQuery(HttpServerRequest request) {
        String query = request.query();
        if (query != null
                && query.indexOf('%') >= 0
                && URLDecoder.decode(query, UTF_8).indexOf(0) >= 0) {
            throw ErrorCode.ERROR_QUERY_PARAMETER_VALIDATION.because("A query parameter cannot hold a NUL character.");
        }
    }

    private RequestOptions options(RoutingContext context, Service service, TenantResolver.Site site) {
        HttpServerRequest request = context.request();
        URI url = requireNonNull(urls.get(service));
        // A request without a body has no type either, and reads as an empty JSON object.
        MultiMap defaults = HttpHeaders.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
        return ServiceClient.address(new RequestOptions(), url, site.tenant())
                .setMethod(request.method())
                .setURI(context.normalizedPath() + (request.query() == null ? "" : "?" + request.query()))
                .setConnectTimeout(CONNECT_TIMEOUT.toMillis())
                .setHeaders(copy(REQUEST_HEADERS, request.headers(), defaults))
                .putHeader(Headers.TENANT, site.tenant())
                .putHeader(Headers.PUBLIC_URL, site.publicUrl());
    }

    /** Gives the client's reply the status and the headers of the service's. */
    static HttpServerResponse head(HttpClientResponse from, HttpServerResponse to) {
        Replies.adviseRetry(to.setStatusCode(from.statusCode()));
        copy(RESPONSE_HEADERS, from.headers(), to.headers());
        return to;
    }

    private static MultiMap copy(List<CharSequence> names, MultiMap from, MultiMap to) {
        for (CharSequence name : names) {
            String value = from.get(name);
            if (value != null) {
                to.set(name, value);
            }
        }
        return to;
    }

    private static List<CharSequence> headers(String... names) {
        return Stream.of(names).map(HttpHeaders::createOptimized).toList();
    }
}
