package dev.rowhouse.platform.event;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.RealPostgres;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Promise;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each event here announces the next number of a counter, so a gap, a repeat or a swap shows in what is received. */
@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class EventLogTest {
    private static final Caller WRITER = new Caller(new Actor(1, 1), null, null);
    private static final int SEVERAL_BATCHES = 2 * EventReader.BATCH + 7;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    @Inject
    EventLog log;

    @Inject
    EventReader reader;

    private RecordingConsumer trash;
    private RecordingConsumer actions;

    @BeforeEach
    void startAfresh() {
        trash = new RecordingConsumer("trash", database);
        actions = new RecordingConsumer("actions", database);
        execute(Sql.of("""
                drop table if exists counter, recorded;
                create table counter (name text primary key, number integer);
                ?;
                delete from platform.event;
                delete from platform.event_consumer where name like 'extra%';
                update platform.event_consumer set seen = default, target = default, last_id = default""", RecordingConsumer.TABLE));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void everyCommittedEventArrivesOnceAndInOrder(int readers) {
        Runnable commit = holdOpen(() -> count("slow"));
        CompletableFuture<Void> writing = allOf(4, writer -> start(() -> countWithRollbacks(writer, 500)));
        CompletableFuture<Void> reading = allOf(readers, replica -> start(() -> readUntil(writing)));
        writing.join();
        reading.join();

        assertThat(received(trash, "slow")).as("before its commit").isEmpty();
        assertThat(received(trash, "left")).isEqualTo(upTo(800));
        assertThat(received(trash, "right")).isEqualTo(upTo(800));

        commit.run();

        assertThat(received(trash, "slow")).as("though its id is the lowest").containsExactly(1);
        assertThat(received(trash, "left")).isEqualTo(upTo(800));
    }

    @ParameterizedTest
    @ValueSource(ints = {EventReader.BATCH - 1, EventReader.BATCH, EventReader.BATCH + 1, SEVERAL_BATCHES})
    void twoReadersShareABacklogOfAnyLength(int length) {
        run(() -> countTo("row", length));

        allOf(2, replica -> start(() -> reader.catchUp(trash))).join();

        assertThat(run(() -> trash.numbers("row"))).isEqualTo(upTo(length));
    }

    @Test
    void aReaderThatFailedGoesOnWhereItStoppedAndThenReadsWhatCameSince() {
        Runnable commit = holdOpen(() -> count("slow"));
        run(() -> countTo("row", SEVERAL_BATCHES));
        failInSecondBatch(trash);
        commit.run();
        run(() -> count("row"));

        assertThat(received(trash, "row")).isEqualTo(upTo(SEVERAL_BATCHES + 1));
        assertThat(received(trash, "slow")).containsExactly(1);
    }

    @Test
    void pruningKeepsWhatAnyConsumerHasYetToSee() {
        run(() -> countTo("row", 3));
        run(() -> reader.catchUp(actions));
        run(() -> countTo("row", 2));
        run(() -> reader.catchUp(trash));

        pruneMinutesLater();

        assertThat(numbersInLog()).endsWith(4, 5);
        assertThat(received(actions, "row")).isEqualTo(upTo(5));
    }

    @Test
    void pruningKeepsAnEventThatCommittedLate() {
        Runnable commit = holdOpen(() -> count("slow"));
        run(() -> countTo("row", 3));
        run(() -> reader.catchUp(trash).chain(() -> reader.catchUp(actions)));
        commit.run();

        pruneMinutesLater();

        assertThat(received(trash, "slow")).containsExactly(1);
    }

    @Test
    void pruningKeepsTheLastMinutesForGateways() {
        run(() -> countTo("row", 3));
        run(() -> reader.catchUp(trash).chain(() -> reader.catchUp(actions)));

        run(reader::prune);

        assertThat(numbersInLog()).endsWith(1, 2, 3);
    }

    @Test
    void pruningEmptiesALogThatAllHaveSeen() {
        run(() -> countTo("row", 3));
        run(() -> reader.catchUp(trash).chain(() -> reader.catchUp(actions)));

        pruneMinutesLater();

        assertThat(numbersInLog()).isEmpty();
    }

    @Test
    void onAnotherServerEachConsumerGetsJustWhatItHadNotSeen() {
        run(() -> countTo("row", 2));
        Runnable commit = holdOpen(() -> count("slow"));
        run(() -> countTo("row", SEVERAL_BATCHES));
        run(() -> reader.catchUp(trash));
        failInSecondBatch(actions);
        commit.run();
        run(() -> count("row"));

        giveForeignTransactionIds();
        execute(Sql.of("select platform.rebase_events_if_moved()"));
        pruneMinutesLater();
        run(() -> count("row"));

        for (RecordingConsumer consumer : List.of(trash, actions)) {
            assertThat(received(consumer, "row")).isEqualTo(upTo(2 + SEVERAL_BATCHES + 2));
            assertThat(received(consumer, "slow")).containsExactly(1);
        }
    }

    @Test
    void anyNumberOfConsumersMoveToAnotherServer() {
        List<RecordingConsumer> consumers = upTo(40).stream()
                .map(number -> new RecordingConsumer("extra" + number, database))
                .toList();
        for (RecordingConsumer consumer : consumers) {
            run(() ->
                    database.execute(Sql.of("insert into platform.event_consumer (name) values (?)", consumer.name())));
            run(() -> count("row").chain(() -> reader.catchUp(consumer)));
        }
        giveForeignTransactionIds();

        execute(Sql.of("select platform.rebase_events_if_moved()"));
        run(() -> count("row"));

        assertThat(consumers)
                .allSatisfy(consumer -> assertThat(received(consumer, "row")).isEqualTo(upTo(41)));
    }

    private void pruneMinutesLater() {
        execute(Sql.of("update platform.event set occurred_on = occurred_on - interval '181 seconds'"));
        run(reader::prune);
    }

    /** What a dump from a much older server would hold: ids far beyond any that this one has handed out. */
    private void giveForeignTransactionIds() {
        execute(Sql.of("""
                update platform.event_origin set system_identifier = 1;
                update platform.event set xid = ('9' || lpad(xid::text, 9, '0'))::xid8;
                update platform.event_consumer set seen = ?, target = ?""", foreignSnapshot("seen"), foreignSnapshot("target")));
    }

    private static Sql foreignSnapshot(String column) {
        String padded = "regexp_replace(" + column + "::text, '(\\d+)', '000000000\\1', 'g')";
        return Sql.of("regexp_replace(" + padded + ", '\\d*(\\d{9})', '9\\1', 'g')::pg_snapshot");
    }

    /** Leaves the consumer in the middle of an interval, with one batch applied. */
    private void failInSecondBatch(RecordingConsumer consumer) {
        execute(Sql.of(
                "alter table recorded add constraint fault check (number <= ?) not valid",
                Sql.literal(EventReader.BATCH)));
        assertThatThrownBy(() -> run(() -> reader.catchUp(consumer))).hasMessageContaining("fault");
        assertThat(run(() -> consumer.numbers("row"))).isEqualTo(upTo(EventReader.BATCH));
        execute(Sql.of("alter table recorded drop constraint fault"));
    }

    /** Raises a counter and appends its new number, as a service writes a row and then its event. */
    private Uni<Void> count(String counter) {
        Sql raise = Sql.of("""
                insert into counter values (?, 1)
                on conflict (name) do update set number = counter.number + 1 returning number""", counter);
        return database.transaction(() -> database.one(raise, row -> row.getInteger(0))
                .chain(number -> log.append(WRITER, Event.of((EventType<?>) () -> counter, null, Sql.json(number)))));
    }

    private Uni<Void> countTo(String counter, int times) {
        return database.transaction(() -> Async.forEach(upTo(times), step -> count(counter)));
    }

    /** Two writers contend for each counter, and every fifth transaction rolls back. */
    private Uni<Void> countWithRollbacks(int writer, int times) {
        String counter = writer % 2 == 0 ? "left" : "right";
        return Async.forEach(upTo(times), step -> step % 5 == 0 ? rolledBack(count(counter)) : count(counter));
    }

    private Uni<Void> rolledBack(Uni<Void> work) {
        return database.transaction(() -> work.chain(() -> Async.<Void>failure(new RollBack())))
                .onFailure(RollBack.class)
                .recoverWithNull();
    }

    private Uni<Void> readUntil(CompletableFuture<Void> done) {
        return reader.catchUp(trash).chain(() -> done.isDone() ? Async.done() : readUntil(done));
    }

    /** Does the work in a transaction that stays open until the result is run. */
    private Runnable holdOpen(Supplier<Uni<Void>> work) {
        CompletableFuture<Void> written = new CompletableFuture<>();
        Promise<Void> release = Promise.promise();
        CompletableFuture<Void> committed = start(() -> database.transaction(
                () -> work.get().invoke(() -> written.complete(null)).chain(() -> Async.uni(release::future))));
        CompletableFuture.anyOf(written, committed).join();
        return () -> {
            release.complete();
            committed.join();
        };
    }

    private List<Integer> received(RecordingConsumer consumer, String counter) {
        return run(() -> reader.catchUp(consumer).chain(() -> consumer.numbers(counter)));
    }

    private List<Integer> numbersInLog() {
        Sql query = Sql.of("select details::text::integer from platform.event order by id");
        return run(() -> database.list(query, row -> row.getInteger(0)));
    }

    private void execute(Sql sql) {
        run(() -> database.executeOnce(sql));
    }

    private <T> T run(Supplier<Uni<T>> work) {
        return start(work).join();
    }

    private <T> CompletableFuture<T> start(Supplier<Uni<T>> work) {
        return tenants.run(Tenant.DEFAULT, work).subscribeAsCompletionStage();
    }

    private static CompletableFuture<Void> allOf(int count, IntFunction<CompletableFuture<Void>> task) {
        return CompletableFuture.allOf(IntStream.range(0, count).mapToObj(task).toArray(CompletableFuture[]::new));
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }

    private static final class RollBack extends RuntimeException {}
}
