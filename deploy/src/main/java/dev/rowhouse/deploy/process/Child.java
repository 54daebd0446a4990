package dev.rowhouse.deploy.process;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.LogFile;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One program under supervision: started, started again whenever it dies, and stopped. */
public final class Child {
    private static final Duration FIRST_DELAY = Duration.ofMillis(200);
    private static final Duration LONGEST_DELAY = Duration.ofSeconds(15);
    private static final Duration STEADY_AFTER = Duration.ofSeconds(15);
    private static final int LOG_LINES_SHOWN = 40;

    private final Program program;
    private final LogFile log;
    private @Nullable Process process;
    private long startedAt;
    private long nextStartAt = System.nanoTime();
    private Duration delay = FIRST_DELAY;
    private int deaths;

    public Child(Program program, DataDirectory data) {
        this.program = program;
        this.log = data.log(program.name());
    }

    public Program program() {
        return program;
    }

    public int deaths() {
        return deaths;
    }

    public Optional<ProcessHandle> handle() {
        return Optional.ofNullable(process).filter(Process::isAlive).map(Process::toHandle);
    }

    public boolean isReady() {
        return handle().isPresent() && program.isReady();
    }

    /** One step of supervision, which never waits: notices a death, or starts the program if it is due. */
    public void supervise(Consumer<String> report) throws IOException {
        if (process != null && !process.isAlive()) {
            report.accept(program.name() + " ended with status " + process.exitValue() + ".");
            process = null;
            deaths++;
            if (System.nanoTime() - startedAt > STEADY_AFTER.toNanos()) {
                delay = FIRST_DELAY;
            }
            backOff();
        }
        if (process == null && System.nanoTime() - nextStartAt >= 0) {
            start();
        }
        log.rotateIfLarge();
    }

    public void stop() {
        program.shutdown().stop(handle().stream().toList());
    }

    /** The failure to report when the program does not come up, with the end of its log. */
    public LaunchException failure(String what) throws IOException {
        return new LaunchException(program.name() + " " + what + ". The end of " + log.path() + ":\n"
                + String.join("\n", log.lastLines(LOG_LINES_SHOWN)));
    }

    private void start() throws IOException {
        try {
            process = log.capture(Processes.inOwnSession(program.prepare())).start();
            startedAt = System.nanoTime();
        } finally {
            if (process == null) {
                backOff();
            }
        }
    }

    private void backOff() {
        nextStartAt = System.nanoTime() + delay.toNanos();
        delay = Collections.min(List.of(delay.multipliedBy(2), LONGEST_DELAY));
    }
}
