package dev.rowhouse.platform.service;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jboss.logging.Logger;

/** A service is ready once its schema is migrated and Postgres answers. Redis is optional, so it is not asked. */
@Singleton
@org.eclipse.microprofile.health.Readiness
record Readiness(Tenants tenants, Database database) implements AsyncHealthCheck {
    private static final Logger LOG = Logger.getLogger(Readiness.class);

    @Override
    public Uni<HealthCheckResponse> call() {
        return tenants.run(Tenant.DEFAULT, () -> database.execute(Sql.of("select 1")))
                .replaceWith(HealthCheckResponse.up("database"))
                .onFailure()
                .invoke(failure -> LOG.warnf("Not ready: %s", failure))
                .onFailure()
                .recoverWithItem(HealthCheckResponse.down("database"));
    }
}
