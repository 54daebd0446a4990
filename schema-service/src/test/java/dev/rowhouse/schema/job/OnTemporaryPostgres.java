package dev.rowhouse.schema.job;

import dev.rowhouse.deploy.embedded.TemporaryPostgres;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;
import java.util.UUID;

/** Runs the service alone on a throw-away Postgres, with jobs on a fast clock. */
public final class OnTemporaryPostgres implements QuarkusTestResourceLifecycleManager {
    private TemporaryPostgres postgres;

    @Override
    public Map<String, String> start() {
        postgres = TemporaryPostgres.start();
        return Map.of(
                "quarkus.http.test-port", "0",
                "rowhouse.database-url", postgres.url(),
                "rowhouse.secret-key", UUID.randomUUID().toString(),
                "rowhouse.jobs.lease", "3s",
                "rowhouse.jobs.sweep", "1s",
                "rowhouse.jobs.first-retry", "20ms");
    }

    @Override
    public void stop() {
        postgres.close();
    }
}
