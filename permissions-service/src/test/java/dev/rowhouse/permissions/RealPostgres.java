package dev.rowhouse.permissions;

import dev.rowhouse.deploy.embedded.TemporaryPostgres;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.util.Map;
import java.util.UUID;

/** Gives the application under test an empty database and a secret key, as the launcher would. */
public final class RealPostgres implements QuarkusTestResourceLifecycleManager {
    private TemporaryPostgres postgres;

    @Override
    public Map<String, String> start() {
        postgres = TemporaryPostgres.start();
        return Map.of(
                "rowhouse.database-url", postgres.url(),
                "rowhouse.secret-key", UUID.randomUUID().toString(),
                "rowhouse.open-sign-up", "true",
                "rowhouse.first-account-needs-link", "false",
                "quarkus.http.test-port", "0");
    }

    @Override
    public void stop() {
        postgres.close();
    }
}
