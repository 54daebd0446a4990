package dev.rowhouse.gateway;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.caller.ApiKeyJwt;
import dev.rowhouse.platform.caller.Authorization;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.tenant.Tenants;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;

/** Exchanges {@code Authorization: Token KEY} for a JWT, which is all that the services understand. */
@Singleton
final class ApiKeys {
    /** Every other route takes an API token as no credentials at all. */
    private static final Pattern ROUTES = Pattern.compile(String.join(
            "|",
            "\\w+ /api/database/rows/table/[^/]+(/[^/]+(/move)?)?/?",
            "GET /api/database/(rows/names|fields/table/[^/]+|tables/all-tables|tokens/check)/?",
            "POST /api/user-files/(upload-file|upload-via-url)/?"));

    private static final Pattern KEY = Pattern.compile("[A-Za-z0-9]{1,64}");

    private final Vertx vertx;
    private final Tenants tenants;
    private final ServiceClient services;

    /** Refusals are not kept. */
    private final AsyncCache<TenantKey, ApiKeyJwt> jwts = Caches.builder()
            .maximumSize(10_000)
            .expireAfter(Expiry.<TenantKey, ApiKeyJwt>creating((given, jwt) -> Duration.ofMillis(jwt.reusableMillis())))
            .buildAsync();

    ApiKeys(Vertx vertx, Tenants tenants, ServiceClient services) {
        this.vertx = vertx;
        this.tenants = tenants;
        this.services = services;
    }

    static boolean acceptedBy(String method, String path) {
        return ROUTES.matcher(method + " " + path).matches();
    }

    /** The {@code Authorization} header to pass on in place of the request's own, if it is to be replaced. */
    Future<Optional<String>> replacement(HttpServerRequest request, String path, String tenant) {
        Optional<String> key = Authorization.credential(
                        request.getHeader(HttpHeaders.AUTHORIZATION), Authorization.Scheme.API_TOKEN)
                .filter(given -> acceptedBy(request.method().name(), path));
        if (key.isEmpty()) {
            return Future.succeededFuture(Optional.empty());
        }
        if (!KEY.matcher(key.get()).matches()) {
            return Future.failedFuture(ApiKey.refused());
        }
        return Future.fromCompletionStage(
                        jwts.get(new TenantKey(tenant, key.get()), (given, executor) -> exchange(given)),
                        vertx.getOrCreateContext())
                .map(exchanged -> Optional.of("JWT " + exchanged.jwt()));
    }

    private CompletableFuture<ApiKeyJwt> exchange(TenantKey given) {
        ApiKeyJwt.Request request = new ApiKeyJwt.Request(given.key());
        return tenants.run(
                        given.tenant(),
                        () -> services.ask(
                                Caller.of(Actor.nobody()),
                                Service.PERMISSIONS,
                                "/internal/tokens/exchange",
                                request,
                                ApiKeyJwt.class))
                .subscribeAsCompletionStage();
    }

    private record TenantKey(String tenant, String key) {}
}
