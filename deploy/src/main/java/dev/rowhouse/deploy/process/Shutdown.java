package dev.rowhouse.deploy.process;

import java.time.Duration;
import java.util.List;

/** How a process is asked to end, and how long it may take before it is killed. */
public enum Shutdown {
    ORDINARY("TERM", 10),
    /** Postgres's "fast" mode. On SIGTERM it would wait until every client has left. */
    POSTGRES("INT", 60);

    private final String signal;
    private final Duration grace;

    Shutdown(String signal, int graceSeconds) {
        this.signal = signal;
        this.grace = Duration.ofSeconds(graceSeconds);
    }

    /** Ends the processes side by side, and returns once they are gone. */
    public void stop(List<ProcessHandle> processes) {
        stop(processes, grace);
    }

    public void stop(List<ProcessHandle> processes, Duration timeout) {
        for (ProcessHandle process : processes) {
            Processes.signal(process, signal);
            // A suspended process acts on no signal until it is continued.
            Processes.signal(process, "CONT");
        }
        if (!Processes.awaitEnd(processes, timeout)) {
            Processes.kill(processes);
        }
    }
}
