package dev.rowhouse.rows.table;

import dev.rowhouse.connection.RedisUrl;
import dev.rowhouse.platform.VerbatimSettings;
import io.quarkus.arc.Unremovable;
import io.quarkus.redis.client.RedisOptionsCustomizer;
import io.vertx.redis.client.RedisOptions;
import jakarta.inject.Singleton;

/** Quarkus would split the URL at commas, log one that it cannot read, and take a certificate for any host. */
@Singleton
@Unremovable
final class RedisSettings implements RedisOptionsCustomizer {
    @Override
    public void customize(String client, RedisOptions options) {
        RedisUrl.parse(VerbatimSettings.verbatim("rowhouse.redis-url")).applyTo(options);
    }
}
