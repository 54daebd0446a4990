package dev.rowhouse.systemtests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.systemtests.harness.Faults;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The memory that a set of processes takes. */
final class Memory {
    private Memory() {}

    /** PSS counts a shared page once in all. RSS, the fallback, counts Postgres's buffers once for each backend. */
    static String describe(List<ProcessHandle> processes) {
        boolean proportional = Files.exists(Path.of("/proc/self/smaps_rollup"));
        long kibibytes =
                proportional ? processes.stream().mapToLong(Memory::pss).sum() : rss(processes);
        return "%,d MiB (%s)".formatted(kibibytes / 1024, proportional ? "PSS" : "RSS");
    }

    static long residentMebibytes(ProcessHandle process) {
        return (Files.exists(Path.of("/proc/self/smaps_rollup")) ? pss(process) : rss(List.of(process))) / 1024;
    }

    private static long pss(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/smaps_rollup")).stream()
                    .filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException failure) {
            if (Faults.isRunning(process)) {
                throw new UncheckedIOException(failure);
            }
            return 0;
        }
    }

    private static long rss(List<ProcessHandle> processes) {
        String pids =
                processes.stream().map(process -> String.valueOf(process.pid())).collect(Collectors.joining(","));
        try (BufferedReader output =
                new ProcessBuilder("ps", "-o", "rss=", "-p", pids).start().inputReader(UTF_8)) {
            return output.lines()
                    .mapToLong(line -> Long.parseLong(line.strip()))
                    .sum();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
