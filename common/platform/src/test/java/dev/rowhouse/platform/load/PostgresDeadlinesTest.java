package dev.rowhouse.platform.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.platform.web.Errors;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
@TestProfile(PostgresDeadlinesTest.Impatient.class)
class PostgresDeadlinesTest {
    private static final String DONE = "done";
    private static final String UNAVAILABLE = "ERROR_SERVICE_UNAVAILABLE";

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    /** Two seconds of silence, and so three of waiting for the one connection. */
    public static final class Impatient implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("rowhouse.server-timeout", "2s", "rowhouse.pool-size", "1");
        }
    }

    @Test
    void aLongStatementGoesOnAndThoseThatGaveUpWaitingCostNoConnection() {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        CompletableFuture<String> slow = outcomeOf(() -> database.transaction(() -> {
            begun.complete(null);
            return database.execute(Sql.of("select pg_sleep(4)::text"));
        }));
        begun.join();
        CompletableFuture<String> waiting = outcomeOf(this::session);

        assertThat(List.of(slow.join(), waiting.join())).containsExactly(DONE, UNAVAILABLE);
        assertThat(outcomeOf(this::session).join()).isEqualTo(DONE);
    }

    @Test
    void aStatementThatWillNeverBeAnsweredFails() throws Exception {
        AtomicInteger backend = new AtomicInteger();
        try {
            CompletableFuture<String> hung = outcomeOf(() -> database.transaction(() -> session()
                    .invoke(backend::set)
                    .call(() -> Async.onWorker(() -> signal("STOP", backend.get())))
                    .chain(this::session)));

            assertThat(hung.join()).isEqualTo(UNAVAILABLE);
            assertThat(outcomeOf(this::session).join()).isEqualTo(DONE);
        } finally {
            if (backend.get() > 0) {
                signal("CONT", backend.get());
            }
        }
    }

    private Uni<Integer> session() {
        return database.one(Sql.of("select pg_backend_pid()"), row -> row.getInteger(0));
    }

    private CompletableFuture<String> outcomeOf(Supplier<Uni<Integer>> work) {
        return tenants.run(Tenant.DEFAULT, work)
                .replaceWith(DONE)
                .onFailure()
                .recoverWithItem(failure -> Errors.explain(failure).code().name())
                .ifNoItem()
                .after(Duration.ofSeconds(20))
                .recoverWithItem("no answer")
                .subscribeAsCompletionStage();
    }

    private static int signal(String name, int process) throws Exception {
        return new ProcessBuilder("/bin/sh", "-c", "kill -" + name + " " + process)
                .start()
                .waitFor();
    }
}
