package dev.rowhouse.rows.table;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenant;
import io.quarkus.redis.datasource.ReactiveRedisDataSource;
import io.quarkus.redis.datasource.value.ReactiveValueCommands;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Tables and views in Redis, shared by all replicas. A name holds the versions, so an entry is never stale. */
@Singleton
final class RedisModelCache {
    private static final Logger LOG = Logger.getLogger(RedisModelCache.class);
    /** Rises when {@link TableDefinition} or {@link VersionedView} changes, so that releases do not read each other's entries. */
    private static final int FORMAT = 6;

    private static final Duration TIME_TO_LIVE = Duration.ofHours(12);
    private static final Duration TIMEOUT = Duration.ofMillis(250);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    private final ReactiveValueCommands<String, String> redis;
    private volatile Instant skippedUntil = Instant.EPOCH;

    RedisModelCache(ReactiveRedisDataSource redis) {
        this.redis = redis.value(String.class);
    }

    /** The first command loads the client and connects, which no request should have to wait for. */
    void connect(@Observes StartupEvent start) {
        Async.future(() -> redis.get("rowhouse:hello"));
    }

    /** @param fetch for what Redis lacks. It may give a later version, which is then kept under its own name. */
    <T> Uni<T> load(String name, Class<T> type, Supplier<Uni<T>> fetch, Function<T, String> nameOf) {
        String key = key(name);
        return attempt(() -> redis.get(key).map(json -> Json.read(requireNonNullElse(json, "null"), type)))
                .chain(found -> found.map(Async::item)
                        .orElseGet(() -> fetch.get().invoke(fetched -> store(key(nameOf.apply(fetched)), fetched))));
    }

    /** Nobody waits for this. */
    private void store(String key, Object value) {
        Async.future(() -> attempt(() -> redis.setex(key, TIME_TO_LIVE.toSeconds(), Json.write(value))));
    }

    /** Redis only saves time. When it fails or hangs, it is left alone for a while. */
    private <T> Uni<Optional<T>> attempt(Supplier<Uni<T>> command) {
        if (Instant.now().isBefore(skippedUntil)) {
            return Async.item(Optional.empty());
        }
        return Async.uni(() -> Async.future(
                        () -> command.get().ifNoItem().after(TIMEOUT).fail()))
                .map(Optional::ofNullable)
                .onFailure()
                .invoke(this::backOff)
                .onFailure()
                .recoverWithItem(Optional.empty());
    }

    private void backOff(Throwable failure) {
        LOG.warnf("Doing without Redis for %d s: %s", RETRY_AFTER.toSeconds(), failure);
        skippedUntil = Instant.now().plus(RETRY_AFTER);
    }

    private static String key(String name) {
        return "rowhouse:" + Tenant.current().id() + ":" + name + ":" + FORMAT;
    }
}
