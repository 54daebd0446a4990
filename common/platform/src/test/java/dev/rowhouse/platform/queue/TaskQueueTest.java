package dev.rowhouse.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Controller;
import dev.rowhouse.platform.tenant.DatabaseUrl;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class TaskQueueTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Sql EFFECTS =
            Sql.of("create table if not exists effect (id bigint generated always as identity, payload text)");

    @Inject
    ScriptedQueue queue;

    @Inject
    QueueRunner runner;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    @Inject
    Controller controller;

    @Inject
    Vertx vertx;

    private final Promise<Void> gate = Promise.promise();

    @BeforeEach
    void startAfresh() {
        run(() -> database.executeOnce(Sql.script(EFFECTS, Sql.of("truncate effect"))));
        queue.begun.clear();
        queue.ended.clear();
    }

    @AfterEach
    void letEverythingEnd() {
        gate.tryComplete();
        awaitEmptyQueue();
    }

    @Test
    void aTaskRunsOnlyIfItsTransactionCommits() {
        String rolledBack = succeeding();
        String committed = succeeding();

        assertThatThrownBy(() -> run(() -> database.transaction(
                        () -> queue.enqueue(rolledBack).call(() -> Async.failure(new IllegalStateException("No."))))))
                .hasMessage("No.");
        run(() -> database.transaction(() -> queue.enqueue(committed)));

        assertThat(finalEffects()).containsExactly(committed);
    }

    @Test
    void aTaskThatKeepsFailingWaitsLongerEachTimeAndIsThenDropped() {
        List<Instant> attempts = new CopyOnWriteArrayList<>();
        enqueue(queue.script(attempt -> {
            attempts.add(Instant.now());
            throw new IllegalStateException("Not yet.");
        }));

        assertThat(finalEffects()).isEmpty();
        assertThat(attempts).hasSize(4);
        assertThat(Duration.between(attempts.get(0), attempts.get(1))).isGreaterThanOrEqualTo(Duration.ofMillis(50));
        assertThat(Duration.between(attempts.get(2), attempts.get(3))).isGreaterThanOrEqualTo(Duration.ofMillis(200));
    }

    @Test
    void theBackoffDoublesUpToItsLongest() {
        assertThat(IntStream.of(1, 2, 5, 6, 5_000).mapToObj(ScriptedQueue.BACKOFF::after))
                .extracting(Duration::toMillis)
                .containsExactly(50L, 100L, 800L, 1_000L, 1_000L);
    }

    @Test
    void aTaskHoldsUpThoseWithItsKeyAndNoOthers() {
        String first = queue.script(attempt ->
                attempt == 1 ? Async.failure(new IllegalStateException("Not yet.")) : Async.uni(gate::future));
        String second = succeeding();
        String other = succeeding();
        run(() -> queue.enqueueInOrder("a", first)
                .chain(() -> queue.enqueueInOrder("a", second))
                .chain(() -> queue.enqueueInOrder("b", other)));

        await().atMost(PATIENCE).until(() -> runsOf(first) == 2 && effects().contains(other));
        gate.complete();

        assertThat(finalEffects()).containsExactly(other, first, second);
    }

    @Test
    void twoReplicasShareABacklogAndKeepEachKeysOrder() {
        List<String> payloads = Stream.generate(this::succeeding).limit(90).toList();
        run(() -> database.transaction(() -> Async.forEach(
                payloads, payload -> queue.enqueueInOrder("key " + payloads.indexOf(payload) % 9, payload))));

        anotherReplica().wake(Tenant.DEFAULT);

        List<String> effects = finalEffects();
        assertThat(effects).containsExactlyInAnyOrderElementsOf(payloads);
        IntStream.range(0, 9)
                .forEach(key -> assertThat(
                                effects.stream().map(payloads::indexOf).filter(index -> index % 9 == key))
                        .isSorted());
    }

    @Test
    void aRunKeepsItsTaskForLongerThanOneLease() {
        String slow = waitingAtTheGate();
        enqueue(slow);
        anotherReplica().wake(Tenant.DEFAULT);
        await().atMost(PATIENCE).until(() -> runsOf(slow) == 1);
        String firstLease = column("select due_on::text from platform.task").get(0);

        await().atMost(PATIENCE)
                .until(() -> column("select (now() > ?::text::timestamptz + interval '1s')::text", firstLease)
                        .contains("true"));
        gate.complete();

        assertThat(finalEffects()).containsExactly(slow);
        assertThat(runsOf(slow)).isOne();
    }

    @Test
    void aRunThatLostItsTaskTakesNoEffect() {
        String payload = queue.script(attempt -> attempt == 1 ? Async.uni(gate::future) : Async.done());
        enqueue(payload);
        await().atMost(PATIENCE).until(() -> runsOf(payload) == 1);

        // As if another process had taken the task over, and then died.
        column("update platform.task set lease = gen_random_uuid()");
        run(runner::sweep);
        await().atMost(PATIENCE).until(() -> effects().contains(payload));
        gate.complete();
        await().atMost(PATIENCE).until(() -> queue.ended.size() == 2);

        assertThat(finalEffects()).containsExactly(payload);
    }

    @Test
    void aSweepFindsWhatAProcessStoredBeforeItDied() {
        String payload = succeeding();
        column("insert into platform.task (queue, payload) values ('scripted', to_jsonb(?::text))", payload);

        run(runner::sweep);

        assertThat(finalEffects()).containsExactly(payload);
    }

    @Test
    void aTenantWithSlowTasksLeavesRoomForAnother() {
        String neighbour = newTenant();
        Stream.generate(this::waitingAtTheGate).limit(2 * ScriptedQueue.AT_ONCE).forEach(this::enqueue);
        await().atMost(PATIENCE).until(() -> queue.begun.size() >= ScriptedQueue.PER_TENANT);
        String quick = succeeding();

        tenants.run(neighbour, () -> database.executeOnce(EFFECTS).chain(() -> queue.enqueue(quick)))
                .await()
                .atMost(PATIENCE);

        await().atMost(PATIENCE).until(() -> queue.ended.contains(quick));
        assertThat(queue.begun).hasSize(ScriptedQueue.PER_TENANT + 1);
    }

    private String newTenant() {
        run(() -> controller.add(
                "neighbour",
                List.of(),
                DatabaseUrl.besideController("neighbour"),
                () -> database.executeOnce(Sql.of("create database neighbour"))));
        return "neighbour";
    }

    private QueueWorker anotherReplica() {
        return new QueueWorker(vertx, tenants, new Leases(database, queue));
    }

    private String succeeding() {
        return queue.script(attempt -> Async.done());
    }

    private String waitingAtTheGate() {
        return queue.script(attempt -> Async.uni(gate::future));
    }

    private void enqueue(String payload) {
        run(() -> queue.enqueue(payload));
    }

    private int runsOf(String payload) {
        return Collections.frequency(queue.begun, payload);
    }

    private List<String> finalEffects() {
        awaitEmptyQueue();
        return effects();
    }

    private void awaitEmptyQueue() {
        await().atMost(PATIENCE).until(() -> column("select queue from platform.task"), List::isEmpty);
    }

    private List<String> effects() {
        return column("select payload from effect order by id");
    }

    private List<String> column(String sql, Object... parameters) {
        return run(() -> database.list(Sql.of(sql, parameters), row -> row.getString(0)));
    }

    private <T> T run(Supplier<Uni<T>> work) {
        return tenants.run(Tenant.DEFAULT, work).await().atMost(PATIENCE);
    }
}
