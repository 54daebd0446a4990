package dev.rowhouse.gateway;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.service.Headers;
import dev.rowhouse.platform.tenant.Controller;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Finds a request's tenant: by its X-Tenant header, else by its Host, else the default tenant. */
@Singleton
final class TenantResolver {
    private static final Pattern NAME = Pattern.compile("[a-z0-9._-]{1,253}");

    private final Controller controller;
    private final Vertx vertx;
    private final String publicUrl;
    private final AsyncCache<String, Optional<String>> byDomain = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofSeconds(5))
            .buildAsync();

    TenantResolver(Controller controller, Vertx vertx, @ConfigProperty(name = "rowhouse.public-url") String publicUrl) {
        this.controller = controller;
        this.vertx = vertx;
        this.publicUrl = publicUrl.replaceFirst("/$", "");
    }

    /** @param publicUrl what links in replies start with; a Host is trusted for it only if it is the tenant's domain */
    record Site(String tenant, String publicUrl) {}

    Future<Site> resolve(HttpServerRequest request) {
        HostAndPort host = request.authority();
        String named = request.getHeader(Headers.TENANT);
        return tenantAt(host == null ? "" : host.host()).compose(hosted -> {
            // A name that is no domain is taken as an id. The service refuses it if there is no such tenant.
            Future<String> tenant = named == null
                    ? Future.succeededFuture(hosted.orElse(Tenant.DEFAULT))
                    : tenantAt(named).map(found -> found.orElseGet(() -> asId(named)));
            return tenant.map(
                    id -> new Site(id, host != null && hosted.equals(Optional.of(id)) ? urlOf(host) : publicUrl));
        });
    }

    private Future<Optional<String>> tenantAt(String name) {
        String domain = name.toLowerCase(Locale.ROOT);
        if (!NAME.matcher(domain).matches()) {
            return Future.succeededFuture(Optional.empty());
        }
        CompletableFuture<Optional<String>> found = byDomain.get(
                domain,
                (key, executor) -> Async.detached(vertx, () -> controller.tenantAt(key))
                        .toCompletionStage()
                        .toCompletableFuture());
        return Future.fromCompletionStage(found, vertx.getOrCreateContext());
    }

    private static String asId(String name) {
        if (!NAME.matcher(name).matches()) {
            throw Tenants.missing();
        }
        return name;
    }

    private String urlOf(HostAndPort host) {
        return publicUrl.substring(0, publicUrl.indexOf("//") + 2)
                + host.host()
                + (host.port() < 0 ? "" : ":" + host.port());
    }
}
