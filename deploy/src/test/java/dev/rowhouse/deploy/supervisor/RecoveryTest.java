package dev.rowhouse.deploy.supervisor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.InternalPorts;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.data.SupervisorLock;
import dev.rowhouse.deploy.embedded.PostgresServer;
import dev.rowhouse.deploy.embedded.RedisServer;
import dev.rowhouse.deploy.process.Child;
import dev.rowhouse.deploy.process.OwnProcesses;
import dev.rowhouse.deploy.process.Processes;
import dev.rowhouse.deploy.process.Program;
import dev.rowhouse.deploy.service.Address;
import dev.rowhouse.deploy.service.Distribution;
import dev.rowhouse.deploy.service.LaunchedService;
import dev.rowhouse.deploy.service.ServiceProgram;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Real Postgres and Redis, killed in the ways that happen. The tests share one data directory, with a space in it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RecoveryTest {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final List<String> reports = Collections.synchronizedList(new ArrayList<>());
    private DataDirectory data;
    private PostgresServer postgres;
    private RedisServer redis;

    @BeforeAll
    void interruptAFirstStart(@TempDir Path folder) throws IOException {
        data = DataDirectory.create(folder.resolve("my data"));
        GeneratedSecrets secrets = GeneratedSecrets.loadOrGenerate(data);
        InternalPorts ports = InternalPorts.assign(data, List.of("postgres", "redis"), 0);
        postgres = new PostgresServer(data, ports.of("postgres"), secrets);
        redis = new RedisServer(data, ports.of("redis"), secrets);
        Files.createFile(
                Files.createDirectory(data.root().resolve("postgres.partial")).resolve("PG_VERSION"));
    }

    @AfterEach
    void clear() throws IOException {
        Orphans.clear(data, reports::add);
        reports.clear();
    }

    @Test
    void committedRowsSurviveTheKillingOfEveryPostgresProcess() throws Exception {
        startUnsupervised(postgres);
        execute("create table survivor as select 1 as id");

        Processes.kill(OwnProcesses.runningFrom(data.executables()));
        startUnsupervised(postgres);

        assertThat(execute("delete from survivor")).isEqualTo(1);
    }

    @Test
    void orphansAreEndedAndPostgresShutsDownCleanly() throws IOException {
        startUnsupervised(postgres);
        startUnsupervised(redis);

        Orphans.clear(data, reports::add);

        assertThat(OwnProcesses.runningFrom(data.executables())).isEmpty();
        assertThat(data.log("postgres").lastLines(1))
                .singleElement()
                .asString()
                .contains("database system is shut down");
    }

    @Test
    void aStrangerThatInheritedThePidOfPostgresIsLeftAlone() throws IOException {
        startUnsupervised(postgres).stop();
        Process stranger = new ProcessBuilder("cat").start();
        try {
            Files.writeString(data.postgres().resolve("postmaster.pid"), stranger.pid() + "\n");

            startUnsupervised(postgres);

            assertThat(stranger.isAlive()).isTrue();
        } finally {
            stranger.destroy();
        }
    }

    @Test
    void theSupervisorRestartsWhatDiesAndLeavesNothingWhenStopped() throws Exception {
        Supervisor supervisor = supervisorOf(List.of());
        CompletableFuture<Void> running = CompletableFuture.runAsync(() -> run(supervisor));
        try {
            await().atMost(PATIENCE).until(() -> reports.contains("Rowhouse is ready at nowhere"));
            for (String name : List.of("postgres", "redis")) {
                ProcessHandle first = ProcessHandle.of(inspect(name).pid()).orElseThrow();

                Processes.kill(List.of(first));

                await().atMost(PATIENCE).until(() -> inspect(name).ready());
                assertThat(inspect(name).pid()).isNotEqualTo(first.pid());
            }
        } finally {
            supervisor.stop();
            running.join();
        }
        assertThat(OwnProcesses.runningFrom(data.executables())).isEmpty();
    }

    @Test
    void aServiceThatKeepsDyingFailsTheStartWithItsLog(@TempDir Path build) throws IOException {
        Files.writeString(Files.createDirectory(build.resolve("gateway")).resolve("quarkus-run.jar"), "not a jar");
        Address address = Address.loopback(InternalPorts.anyFree());
        Program broken = new ServiceProgram(LaunchedService.GATEWAY, address, new Distribution(build), data, Map.of());

        assertThatThrownBy(() -> run(supervisorOf(List.of(broken))))
                .hasMessageContainingAll("gateway keeps ending", "Invalid or corrupt jarfile");
        assertThat(OwnProcesses.runningFrom(data.executables())).isEmpty();
    }

    private Supervisor supervisorOf(List<Program> services) {
        return new Supervisor(
                data, new StartPlan(List.of(postgres, redis), services, "nowhere", postgres.url()), reports::add);
    }

    private void run(Supervisor supervisor) {
        try (SupervisorLock lock = SupervisorLock.tryAcquire(data).orElseThrow()) {
            supervisor.run(lock, () -> {});
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Status.ProcessStatus inspect(String name) {
        return Status.inspect(
                data, RunState.read(data).orElseThrow().process(name).orElseThrow());
    }

    private Child startUnsupervised(Program program) throws IOException {
        Child child = new Child(program, data);
        child.supervise(reports::add);
        await().atMost(PATIENCE).until(child::isReady);
        program.onReady();
        return child;
    }

    private int execute(String sql) throws SQLException {
        try (Connection connection = postgres.connect()) {
            return connection.createStatement().executeUpdate(sql);
        }
    }
}
