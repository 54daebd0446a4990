package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.embedded.PostgresServer;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.OwnProcesses;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Shutdown;
import dev.rowhouse.deploy.supervisor.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Stops one process and waits for its successor, which the supervisor starts as it would after any death. */
@Command(name = "restart", description = "Restart one process, from the build that it was running.")
public final class RestartCommand extends InstallationCommand {
    private static final Duration TIMEOUT = Duration.ofMinutes(3);

    @Parameters(paramLabel = "SERVICE", description = "A name from `status`.")
    String service = "";

    @Override
    public Integer call() throws IOException {
        DataDirectory data = dataDirectory();
        Long oldPid = entry(data).pid();
        Shutdown shutdown = service.equals(PostgresServer.NAME) ? Shutdown.POSTGRES : Shutdown.ORDINARY;
        shutdown.stop(OwnProcesses.withPid(data, oldPid).stream().toList());
        if (!Poll.until(TIMEOUT, () -> Status.inspect(data, entry(data)).ready())) {
            throw new LaunchException(service + " has not come back; see ./rowhouse logs " + service + ".");
        }
        System.out.println(service + " is ready again.");
        return 0;
    }

    private RunState.Entry entry(DataDirectory data) {
        RunState state = RunState.ofRunning(data).orElseThrow(() -> RunState.notRunningIn(data));
        String names = state.processes().stream().map(RunState.Entry::name).collect(Collectors.joining(", "));
        return state.process(service)
                .orElseThrow(() ->
                        new LaunchException("There is no process named " + service + "; choose from " + names + "."));
    }
}
