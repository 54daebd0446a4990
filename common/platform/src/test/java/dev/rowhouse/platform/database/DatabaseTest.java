package dev.rowhouse.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class DatabaseTest {
    @Inject
    Tenants tenants;

    @Inject
    Database database;

    @Test
    void aScriptWithoutStatementsEndsAndItsTransactionGoesOn() {
        Uni<String> setting = tenants.run(
                Tenant.DEFAULT,
                () -> database.transaction(() -> database.executeOnce(Sql.EMPTY)
                        .chain(() -> database.executeOnce(Sql.of(" ;\n; ")))
                        .chain(() -> database.executeOnce(Sql.of("; set local lock_timeout = '7s'")))
                        .chain(() -> database.one(
                                Sql.of("select current_setting('lock_timeout')"), row -> row.getString(0)))));

        assertThat(setting.await().atMost(Duration.ofMinutes(1))).isEqualTo("7s");
    }
}
