package dev.rowhouse.schema.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.JobState;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.schema.job.NoteJobType.Note;
import io.quarkus.test.common.WithTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Promise;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@WithTestResource(OnTemporaryPostgres.class)
class JobsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final AtomicLong USERS = new AtomicLong();

    @Inject
    Jobs jobs;

    @Inject
    NoteJobType type;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    private final Caller caller = new Caller(new Actor(USERS.incrementAndGet(), 1), "tab", UUID.randomUUID());
    private final Promise<Void> gate = Promise.promise();

    @AfterEach
    void openGate() {
        gate.tryComplete();
    }

    @Test
    void aJobTakesEffectAsItsCallerAndReportsBesideItsState() {
        Note note = type.note(run -> Async.done());
        JobJson submitted = submit(note);

        assertThat(submitted.state()).isEqualTo(JobState.PENDING);
        assertThat(Json.write(ended(submitted))).isEqualTo("""
                {"id":%d,"type":"note","state":"finished","progress_percentage":100,"human_readable_error":"",\
                "error_code":"","run":1,"title":"A note"}""".formatted(submitted.id()));
        assertThat(column(
                        "select concat_ws(' ', user_id, client_session_id, action_group_id) from platform.event where type = ?",
                        note.text()))
                .containsExactly(caller.userId() + " tab " + caller.actionGroupId());
    }

    @Test
    void aRefusalFailsTheJobAtOnceAndLeavesNoEffect() {
        Note note = type.note(run -> Async.failure(ErrorCode.ERROR_FIELD_DOES_NOT_EXIST.because("It is gone.")));
        JobJson job = ended(submit(note));

        assertThat(job.state()).isEqualTo(JobState.FAILED);
        assertThat(job.humanReadableError()).isEqualTo("It is gone.");
        assertThat(type.runs(note)).isOne();
        assertThat(effects(note)).isZero();
    }

    @Test
    void anOutageIsWaitedOut() {
        Note note = type.note(run -> run < 3 ? Async.failure(Service.PERMISSIONS.unavailable()) : Async.done());

        assertThat(ended(submit(note)).report().path("run").asInt()).isEqualTo(3);
        assertThat(effects(note)).isOne();
    }

    @Test
    void anOutageThatLastsFailsTheJobAfterFiveRuns() {
        Note note = type.note(run -> Async.failure(Service.PERMISSIONS.unavailable()));

        assertThat(ended(submit(note)).humanReadableError()).contains("permissions-service is not answering");
        assertThat(type.runs(note)).isEqualTo(5);
    }

    @Test
    void aRunKeepsItsJobForLongerThanOneLease() {
        Note note = type.note(run -> Async.uni(gate::future));
        JobJson job = submit(note);
        await().atMost(PATIENCE)
                .until(() -> !column(
                                "select id::text from platform.job where id = ? and due_on > created_on + interval '8s'",
                                job.id())
                        .isEmpty());
        gate.complete();

        assertThat(ended(job).state()).isEqualTo(JobState.FINISHED);
        assertThat(type.runs(note)).isOne();
    }

    @Test
    void aRunThatLostItsJobTakesNoEffect() {
        Note note = type.note(run -> run == 1 ? Async.uni(gate::future) : Async.done());
        JobJson job = submit(note);
        await().atMost(PATIENCE).until(() -> type.runs(note) == 1);

        // As if another process had taken the job over, and then died.
        column("update platform.job set attempt = attempt + 1, lease = null, due_on = now() where id = ?", job.id());
        assertThat(ended(job).report().path("run").asInt()).isEqualTo(2);
        gate.complete();
        await().atMost(PATIENCE).until(() -> type.endedRuns(note) == 2);

        assertThat(effects(note)).isOne();
        assertThat(ended(job).report().path("run").asInt()).isEqualTo(2);
    }

    @Test
    void aJobWhoseEveryRunDiedIsGivenUp() {
        Note note = type.note(run -> Async.done());
        JobJson job = submitAndSet(note, "state = 'started', attempt = 5");

        assertThat(ended(job).humanReadableError()).contains("interrupted 5 times");
        assertThat(type.runs(note)).isZero();
    }

    @Test
    void twoJobsRunAtOnceAndAUserMayQueueOnlySoMany() {
        Note note = type.note(run -> Async.uni(gate::future));
        List<JobJson> queued = Stream.generate(() -> submit(note))
                .limit(Jobs.UNFINISHED_PER_USER)
                .toList();
        await().atMost(PATIENCE).until(() -> type.runs(note) >= 2);

        assertThatThrownBy(() -> submit(note)).hasMessageContaining("20 unfinished jobs");
        assertThat(run(() -> jobs.list(caller, Set.of(JobState.STARTED), List.of())))
                .hasSize(2);

        gate.complete();
        assertThat(queued).allMatch(job -> ended(job).state() == JobState.FINISHED);
        assertThat(ended(submit(note)).state()).isEqualTo(JobState.FINISHED);
    }

    @Test
    void jobsThatEndedLongAgoAreForgotten() {
        Note note = type.note(run -> Async.done());
        JobJson recent = submitAndSet(note, "state = 'finished', ended_on = now() - interval '29 days'");
        submitAndSet(note, "state = 'finished', ended_on = now() - interval '31 days'");

        await().atMost(PATIENCE)
                .untilAsserted(() -> assertThat(run(() -> jobs.list(caller, Set.of(JobState.FINISHED), List.of())))
                        .extracting(JobJson::id)
                        .containsExactly(recent.id()));
    }

    private JobJson submit(Note note) {
        return run(() -> jobs.submit(caller, type, note, Map.of("title", "A note")));
    }

    /** Changes the job's row before any run can see it. */
    private JobJson submitAndSet(Note note, String assignments) {
        return run(() -> database.transaction(() -> jobs.submit(caller, type, note, Map.of())
                .call(job -> database.execute(
                        Sql.of("update platform.job set ? where id = ?", Sql.of(assignments), job.id())))));
    }

    private JobJson ended(JobJson job) {
        return await().atMost(PATIENCE)
                .until(
                        () -> run(() -> jobs.get(caller, job.id())),
                        now -> now.state() == JobState.FINISHED || now.state() == JobState.FAILED);
    }

    private int effects(Note note) {
        return column("select type from platform.event where type = ?", note.text())
                .size();
    }

    private List<String> column(String sql, Object parameter) {
        return run(() -> database.list(Sql.of(sql, parameter), row -> row.getString(0)));
    }

    private <T> T run(Supplier<Uni<T>> work) {
        return tenants.run(Tenant.DEFAULT, work).await().atMost(PATIENCE);
    }
}
