package dev.rowhouse.systemtests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.harness.Faults;
import dev.rowhouse.systemtests.harness.Launcher;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.harness.Status;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Alone
class LauncherTest extends SystemTest {
    @Test
    void statusListsEveryProcessAndAWorkingDatabaseUrl() {
        Status status = rowhouse.status();

        assertThat(status.services())
                .allMatch(entry -> entry.ready() && entry.process().isAlive())
                .extracting(Status.Entry::name)
                .containsExactlyInAnyOrder(
                        "postgres",
                        "redis",
                        "gateway",
                        "permissions-service",
                        "schema-service",
                        "rows-service",
                        "trash-service",
                        "actions-service");
        assertThat(status.of("gateway").port()).isEqualTo(rowhouse.launcherPort());
        assertThat(new Sql(status.databaseUrl()).column("select current_database()"))
                .containsExactly("rowhouse");
    }

    @Test
    void statusSucceedsWhereNothingRuns(@TempDir Path empty) {
        assertThat(new Launcher(empty, Map.of()).run("status").orThrow())
                .contains("rows-service", "stopped", "not running");
    }

    @Test
    void upOnARunningInstallationOnlySaysWhereItIs() {
        Status before = rowhouse.status();

        assertThat(rowhouse.up()).contains("already running", "http://127.0.0.1:" + rowhouse.launcherPort());
        assertThat(rowhouse.status()).isEqualTo(before);
    }

    @Test
    void aTakenPortIsNamed(@TempDir Path otherData) {
        Launcher.Result result = new Launcher(otherData, Map.of()).run("up", "--detach", "--port=" + rowhouse.port());

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output())
                .contains("Port " + rowhouse.port(), "in use")
                .doesNotContain("Exception");
    }

    @Test
    void aKilledServiceIsStartedAgain() {
        Long killed = rowhouse.status().of("gateway").pid();

        rowhouse.faults().kill("gateway");
        rowhouse.awaitReady();

        assertThat(rowhouse.status().of("gateway").pid()).isNotEqualTo(killed);
    }

    @Test
    void restartReplacesOneProcessAndLeavesTheRest() {
        Status before = rowhouse.status();

        rowhouse.launcher().run("restart", "gateway").orThrow();

        List<Status.Entry> changed = new ArrayList<>(rowhouse.status().services());
        changed.removeAll(before.services());
        assertThat(changed).singleElement().matches(entry -> entry.name().equals("gateway") && entry.ready());
    }

    @ParameterizedTest
    @ValueSource(strings = {"restart", "logs"})
    void anUnknownNameGetsTheKnownOnes(String command) {
        Launcher.Result result = rowhouse.launcher().run(command, "rows");

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.output()).contains("rows-service", "gateway");
    }

    @Test
    void logsShowOneProcessOrAll() {
        assertThat(rowhouse.launcher().run("logs", "redis").orThrow())
                .contains("Ready to accept connections")
                .doesNotContain("LOG:");
        assertThat(rowhouse.launcher().run("logs").orThrow())
                .containsPattern("(?m)^redis +\\| ")
                .containsPattern("(?m)^postgres +\\| ");
    }

    @Test
    void upReplacesTheOrphansOfAKilledSupervisor() {
        List<ProcessHandle> orphans = rowhouse.status().allProcesses();
        rowhouse.faults().killSupervisor();

        assertThat(rowhouse.up()).contains("left over");

        assertThat(orphans).noneMatch(Faults::isRunning);
        assertThat(rowhouse.status().allReady()).isTrue();
    }
}
