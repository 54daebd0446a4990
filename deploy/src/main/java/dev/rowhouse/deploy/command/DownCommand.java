package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.data.SupervisorLock;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Shutdown;
import dev.rowhouse.deploy.supervisor.Orphans;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;

/** Stops the supervisor, which stops the rest; then ends whatever a killed supervisor has left. */
@Command(name = "down", description = "Stop everything. The data stays.")
public final class DownCommand extends InstallationCommand {
    /** More than the supervisor gives its children, all told. */
    private static final Duration TIMEOUT = Duration.ofMinutes(2);

    @Override
    public Integer call() throws IOException {
        DataDirectory data = dataDirectory();
        if (!Files.exists(data.run())) {
            System.out.println("Rowhouse has never run in " + data.root() + ".");
            return 0;
        }
        Optional<SupervisorLock> lock = SupervisorLock.tryAcquire(data);
        while (lock.isEmpty()) {
            RunState.ofRunning(data)
                    .flatMap(state -> ProcessHandle.of(state.supervisorPid()))
                    .ifPresent(supervisor -> Shutdown.ORDINARY.stop(List.of(supervisor), TIMEOUT));
            Poll.pause();
            lock = SupervisorLock.tryAcquire(data);
        }
        try {
            Orphans.clear(data, System.out::println);
        } finally {
            lock.get().close();
        }
        System.out.println("Rowhouse is stopped.");
        return 0;
    }
}
