package dev.rowhouse.deploy.supervisor;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.GeneratedSecrets;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.embedded.PostgresServer;
import dev.rowhouse.deploy.embedded.RedisServer;
import dev.rowhouse.deploy.process.OwnProcesses;
import dev.rowhouse.deploy.service.Address;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An installation as it is at this moment: each process is looked up and asked. This is {@code status --json}. */
public record Status(
        List<ProcessStatus> services,
        @Nullable String databaseUrl,
        @Nullable String url,
        @Nullable Long supervisorPid) {

    public record ProcessStatus(
            String name, @Nullable Long pid, @Nullable Integer port, boolean ready) {}

    public static Status of(DataDirectory data) {
        Optional<RunState> running = RunState.ofRunning(data);
        Optional<RunState> known = running.or(() -> RunState.read(data));
        if (known.isEmpty()) {
            List<ProcessStatus> stopped = StartPlan.processNames().stream()
                    .map(name -> new ProcessStatus(name, null, null, false))
                    .toList();
            return new Status(stopped, null, null, null);
        }
        RunState state = known.get();
        return new Status(
                state.processes().stream().map(entry -> inspect(data, entry)).toList(),
                state.databaseUrl(),
                state.url(),
                running.map(RunState::supervisorPid).orElse(null));
    }

    public static ProcessStatus inspect(DataDirectory data, RunState.Entry entry) {
        Long pid =
                OwnProcesses.withPid(data, entry.pid()).map(ProcessHandle::pid).orElse(null);
        return new ProcessStatus(entry.name(), pid, entry.port(), pid != null && isReady(data, entry));
    }

    private static boolean isReady(DataDirectory data, RunState.Entry entry) {
        return switch (entry.name()) {
            case PostgresServer.NAME -> new PostgresServer(data, entry.port(), GeneratedSecrets.load(data)).isReady();
            case RedisServer.NAME -> new RedisServer(data, entry.port(), GeneratedSecrets.load(data)).isReady();
            default -> new Address(entry.host(), entry.port()).answersReady();
        };
    }
}
