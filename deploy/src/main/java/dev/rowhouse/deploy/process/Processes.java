package dev.rowhouse.deploy.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** What {@link ProcessHandle} lacks: signals, sessions, and telling a zombie from a living process. */
public final class Processes {
    private Processes() {}

    /** A zombie counts as dead. It has no executable any more, and where nobody reaps it, it stays for good. */
    public static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    public static void kill(List<ProcessHandle> processes) {
        processes.forEach(ProcessHandle::destroyForcibly);
        if (!awaitEnd(processes, Duration.ofSeconds(30))) {
            throw new LaunchException("Of the processes " + processes + ", one is still there after SIGKILL.");
        }
    }

    static boolean awaitEnd(List<ProcessHandle> processes, Duration timeout) {
        return Poll.until(timeout, () -> processes.stream().noneMatch(Processes::isRunning));
    }

    static void signal(ProcessHandle process, String signal) {
        if (isRunning(process)) {
            // The shell's built-in, since slim images have no kill executable.
            run(new ProcessBuilder("/bin/sh", "-c", "kill -" + signal + " " + process.pid()));
        }
    }

    /** Puts the command beyond the terminal's reach: Ctrl+C would otherwise stop all at once, in no order. */
    public static ProcessBuilder inOwnSession(ProcessBuilder process) {
        List<String> command = new ArrayList<>(
                Platform.isMac() ? List.of("perl", "-MPOSIX", "-e", "setsid; exec @ARGV", "--") : List.of("setsid"));
        command.addAll(process.command());
        return process.command(command);
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Runs a short command to its end. */
    public static Outcome run(ProcessBuilder command) {
        try {
            Process process = command.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Outcome(process.onExit().join().exitValue() == 0, output.strip());
        } catch (IOException cannotRun) {
            return new Outcome(false, String.valueOf(cannotRun.getMessage()));
        }
    }

    public record Outcome(boolean succeeded, String output) {}
}
