package dev.rowhouse.systemtests.harness;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code status --json} prints. */
public record Status(
        List<Entry> services,
        String databaseUrl,
        String url,
        @Nullable Long supervisorPid) {
    private static final ObjectMapper JSON = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    public record Entry(String name, @Nullable Long pid, int port, boolean ready) {
        public ProcessHandle process() {
            return Optional.ofNullable(pid)
                    .flatMap(ProcessHandle::of)
                    .orElseThrow(() -> new IllegalStateException(name + " is not running."));
        }
    }

    static Status parse(String output) {
        try {
            // The JVM may put a warning of its own in front.
            return JSON.readValue(output.substring(Math.max(0, output.indexOf('{'))), Status.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(output, failure);
        }
    }

    public Entry of(String name) {
        return services.stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no process named " + name + "."));
    }

    public boolean allReady() {
        return services.stream().allMatch(Entry::ready);
    }

    /** Whether the supervisor that this names is still running. */
    boolean isSupervised() {
        return isRunning(supervisorPid);
    }

    /** Whether all the processes that this names are still running. */
    boolean allRunning() {
        return isSupervised() && services.stream().allMatch(entry -> isRunning(entry.pid()));
    }

    private static boolean isRunning(@Nullable Long pid) {
        return Optional.ofNullable(pid)
                .flatMap(ProcessHandle::of)
                .filter(Faults::isRunning)
                .isPresent();
    }

    public ProcessHandle supervisor() {
        return Optional.ofNullable(supervisorPid)
                .flatMap(ProcessHandle::of)
                .orElseThrow(() -> new IllegalStateException("The supervisor is not running."));
    }

    /** The supervisor, then everything under it, Postgres's backends included. */
    public List<ProcessHandle> allProcesses() {
        return Stream.concat(Stream.of(supervisor()), supervisor().descendants())
                .toList();
    }
}
