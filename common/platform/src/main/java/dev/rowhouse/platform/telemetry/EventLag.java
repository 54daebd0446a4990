package dev.rowhouse.platform.telemetry;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenants;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;

/** How far each consumer is behind. Writers report it too, so that it still shows when the consumer is down. */
@Singleton
final class EventLag {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Sql OLDEST_UNSEEN = Sql.of("""
            select name, coalesce(extract(epoch from now() - (
                select occurred_on from platform.event
                where xid >= pg_snapshot_xmin(seen) and not pg_visible_in_snapshot(xid, seen)
                  and not coalesce(id <= last_id and pg_visible_in_snapshot(xid, target), false)
                order by xid limit 1)), 0)::float8
            from platform.event_consumer""");

    private final Tenants tenants;
    private final Database database;
    private final MultiGauge gauge;

    EventLag(Tenants tenants, Database database, Metrics metrics) {
        this.tenants = tenants;
        this.database = database;
        this.gauge = MultiGauge.builder("rowhouse.event.lag")
                .description("The age of the oldest event that a consumer has not read")
                .baseUnit("seconds")
                .register(metrics.registry());
    }

    /** Only for tenants in use: a scrape must not wake the idle ones. One that does not answer is left out. */
    Uni<Void> measure() {
        return Multi.createFrom()
                .iterable(tenants.active())
                .onItem()
                .transformToUni(this::measure)
                .merge(8)
                .onItem()
                .transformToIterable(rows -> rows)
                .collect()
                .asList()
                .invoke(rows -> gauge.register(rows, true))
                .replaceWithVoid();
    }

    private Uni<List<MultiGauge.Row<?>>> measure(String tenant) {
        Function<Row, MultiGauge.Row<?>> reader =
                row -> MultiGauge.Row.of(Tags.of("tenant", tenant, "consumer", row.getString(0)), row.getDouble(1));
        return tenants.run(tenant, () -> database.list(OLDEST_UNSEEN, reader))
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(List.of());
    }
}
