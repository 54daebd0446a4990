package dev.rowhouse.deploy.data;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the supervisor tells the other commands. The file outlives a {@code kill -9}, so it proves nothing alone: the
 * {@link SupervisorLock} says whether the supervisor lives, and each pid is checked before it is used.
 */
public record RunState(long supervisorPid, Phase phase, String url, String databaseUrl, List<Entry> processes) {

    public enum Phase {
        STARTING,
        READY,
        STOPPING
    }

    public record Entry(String name, @Nullable Long pid, String host, int port) {}

    public static Optional<RunState> read(DataDirectory data) {
        return PrivateFiles.readJson(file(data), RunState.class);
    }

    /** The state, if a living supervisor stands behind it. */
    public static Optional<RunState> ofRunning(DataDirectory data) {
        return SupervisorLock.isAnnounced(data) ? read(data) : Optional.empty();
    }

    public static LaunchException notRunningIn(DataDirectory data) {
        return new LaunchException("Rowhouse is not running in " + data.root() + "; start it with ./rowhouse up.");
    }

    public void write(DataDirectory data) throws IOException {
        PrivateFiles.writeJson(file(data), this);
    }

    public Optional<Entry> process(String name) {
        return processes.stream().filter(entry -> entry.name().equals(name)).findFirst();
    }

    private static Path file(DataDirectory data) {
        return data.run().resolve("state.json");
    }
}
