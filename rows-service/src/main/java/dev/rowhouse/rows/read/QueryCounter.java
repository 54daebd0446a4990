package dev.rowhouse.rows.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.order.QueryShape;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.rows.table.OpenTable;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/** Counts how often each table is sorted or filtered in the same way, and tells schema-service what is frequent. */
@Singleton
final class QueryCounter {
    private static final int FREQUENT = 20;
    private static final Duration WITHIN = Duration.ofMinutes(10);

    private final ServiceClient services;
    private final Tenants tenants;
    private final Cache<Key, AtomicInteger> counts =
            Caches.builder().maximumSize(10_000).expireAfterWrite(WITHIN).build();

    QueryCounter(ServiceClient services, Tenants tenants) {
        this.services = services;
        this.tenants = tenants;
    }

    /** Every write pays for an index, so a visitor without an account cannot bring one about. Nobody waits for this. */
    void count(OpenTable table, QueryShape shape) {
        if (table.caller().actor().anonymous()
                || (shape.order().isEmpty() && shape.filters().isEmpty())) {
            return;
        }
        Key key = new Key(Tenant.current().id(), table.id(), shape);
        if (counts.get(key, first -> new AtomicInteger()).incrementAndGet() == FREQUENT) {
            String path = "/internal/frequent-queries/" + table.id();
            Async.future(() -> tenants.runQuietly(
                    key.tenant(),
                    "Reporting a frequent query",
                    () -> services.ask(table.caller(), Service.SCHEMA, path, shape, JsonNode.class)
                            .replaceWithVoid()));
        }
    }

    private record Key(String tenant, TableId table, QueryShape shape) {}
}
