package dev.rowhouse.platform.tenant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.database.Database;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import jakarta.inject.Inject;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class TenantBindingTest {
    @Inject
    Vertx vertx;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    /** The pool that Hibernate is given. */
    @Inject
    Pool pool;

    @Test
    void boundCodeReachesItsDatabase() {
        assertThat(tenants.run(Tenant.DEFAULT, this::selectOne).await().indefinitely())
                .isEqualTo(1);
    }

    @Test
    void aStatementWithNoTenantFails() {
        assertUnbound(detached(this::selectOne));
    }

    @Test
    void aTransactionWithNoTenantFails() {
        assertUnbound(detached(() -> database.transaction(Async::done)));
    }

    @Test
    void hibernateGetsNoConnectionWithNoTenant() {
        assertUnbound(detached(() -> Async.uni(pool::getConnection)));
    }

    @Test
    void detachedWorkDoesNotInheritTheTenant() {
        assertUnbound(tenants.run(Tenant.DEFAULT, () -> detached(this::selectOne)));
    }

    @Test
    void anUnknownTenantIsNotTakenForTheDefault() {
        assertThatThrownBy(() -> tenants.run("nobody", this::selectOne).await().indefinitely())
                .isInstanceOfSatisfying(
                        RowhouseException.class,
                        error -> assertThat(error.code()).isEqualTo(ErrorCode.ERROR_TENANT_DOES_NOT_EXIST));
    }

    private Uni<Integer> selectOne() {
        return database.one(Sql.of("select 1"), row -> row.getInteger(0));
    }

    private <T> Uni<T> detached(Supplier<Uni<T>> work) {
        return Async.uni(() -> Async.detached(vertx, work));
    }

    private static void assertUnbound(Uni<?> work) {
        assertThatThrownBy(() -> work.await().indefinitely()).hasMessageStartingWith("No tenant is bound");
    }
}
