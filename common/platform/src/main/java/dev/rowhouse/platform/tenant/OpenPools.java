package dev.rowhouse.platform.tenant;

import dev.rowhouse.connection.PostgresUrl;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Closes the pools of idle tenants, so that a process's connections do not grow with the number of tenants. */
@Singleton
final class OpenPools {
    private static final Duration KEPT_AFTER_A_REQUEST = Duration.ofSeconds(20);
    private static final Duration KEPT_AFTER_BACKGROUND_WORK = Duration.ofSeconds(1);

    private final Vertx vertx;
    private final Connections connections;
    private final int poolSize;
    private final int mostKept;
    private final Set<TenantPool> open = ConcurrentHashMap.newKeySet();

    OpenPools(
            Vertx vertx,
            Connections connections,
            @ConfigProperty(name = "rowhouse.pool-size", defaultValue = "8") int poolSize,
            @ConfigProperty(name = "rowhouse.idle-connections", defaultValue = "32") int mostKept) {
        this.vertx = vertx;
        this.connections = connections;
        this.poolSize = poolSize;
        this.mostKept = mostKept;
    }

    TenantPool of(String tenant, PostgresUrl url) {
        // Every readiness probe uses the default tenant, so its pool stays. Its idle connections still time out.
        return new TenantPool(owner -> {
            if (!tenant.equals(Tenant.DEFAULT)) {
                open.add(owner);
                // Later, because the owner is locked now and trimming locks the others.
                vertx.runOnContext(nothing -> trim());
            }
            return connections.pool(url, poolSize);
        });
    }

    /** Whether requests keep the pool open, so that background work costs no new connection. */
    static boolean servesRequests(TenantPool pool) {
        return pool.connections() > 0 && !pool.idleFor(KEPT_AFTER_A_REQUEST);
    }

    @Scheduled(every = "1s")
    @NonBlocking
    void trim() {
        record Use(TenantPool pool, Instant last) {}
        List<Use> latestFirst = open.stream()
                .map(pool -> new Use(pool, pool.lastUsed()))
                .sorted(Comparator.comparing(Use::last).reversed())
                .toList();
        Instant lately = Instant.now().minus(KEPT_AFTER_BACKGROUND_WORK);
        int kept = 0;
        for (Use use : latestFirst) {
            TenantPool pool = use.pool();
            if (kept >= mostKept
                    || (pool.idleFor(KEPT_AFTER_A_REQUEST) && use.last().isBefore(lately))) {
                pool.closeIfUnused(() -> open.remove(pool));
            }
            kept += pool.connections();
        }
    }
}
