package dev.rowhouse.gateway;

import com.github.benmanes.caffeine.cache.AsyncCache;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.tenant.Controller;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Finds a request's tenant: by its X-Tenant header, else by its Host, else the default tenant. */
@Singleton
public final class TenantResolver {
    private static final Pattern NAME = Pattern.compile("[a-z0-9._-]{1,253}");

    private final Vertx vertx;
    private final String publicUrl;
    private final Lookup byDomain;
    private final Lookup byDomainOrId;

    TenantResolver(Controller controller, Vertx vertx, @ConfigProperty(name = "rowhouse.public-url") String publicUrl) {
        this.byDomain = new Lookup(controller::tenantAt);
        this.byDomainOrId = new Lookup(controller::tenantNamed);
        this.vertx = vertx;
        this.publicUrl = publicUrl.replaceFirst("/$", "");
    }

    /** @param publicUrl what links in replies start with; a Host is trusted for it only if it is the tenant's domain */
    public record Site(String tenant, String publicUrl) {}

    public Future<Site> resolve(HttpServerRequest request) {
        HostAndPort host = request.authority();
        String named = request.getHeader(Headers.TENANT);
        return byDomain.find(host == null ? "" : host.host()).compose(hosted -> {
            Future<String> tenant = named == null
                    ? Future.succeededFuture(hosted.orElse(Tenant.DEFAULT))
                    : byDomainOrId.find(named).map(found -> found.orElseThrow(Tenants::missing));
            return tenant.map(
                    id -> new Site(id, host != null && hosted.equals(Optional.of(id)) ? urlOf(host) : publicUrl));
        });
    }

    private String urlOf(HostAndPort host) {
        return publicUrl.substring(0, publicUrl.indexOf("//") + 2)
                + host.host()
                + (host.port() < 0 ? "" : ":" + host.port());
    }

    /** A question for the controller, whose answers are kept for a few seconds. */
    private final class Lookup {
        private final Function<String, Uni<Optional<String>>> question;
        private final AsyncCache<String, Optional<String>> answers = Caches.builder()
                .maximumSize(10_000)
                .expireAfterWrite(Duration.ofSeconds(5))
                .buildAsync();

        Lookup(Function<String, Uni<Optional<String>>> question) {
            this.question = question;
        }

        Future<Optional<String>> find(String name) {
            String key = name.toLowerCase(Locale.ROOT);
            if (!NAME.matcher(key).matches()) {
                return Future.succeededFuture(Optional.empty());
            }
            return Future.fromCompletionStage(
                    answers.get(key, (unknown, executor) -> ask(key)), vertx.getOrCreateContext());
        }

        private CompletableFuture<Optional<String>> ask(String name) {
            return Async.detached(vertx, () -> question.apply(name))
                    .toCompletionStage()
                    .toCompletableFuture();
        }
    }
}
