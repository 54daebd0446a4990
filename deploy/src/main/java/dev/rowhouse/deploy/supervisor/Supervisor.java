package dev.rowhouse.deploy.supervisor;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.data.RunState.Phase;
import dev.rowhouse.deploy.data.SupervisorLock;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.Child;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Program;
import dev.rowhouse.deploy.process.Shutdown;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Starts a {@link StartPlan}, keeps it running until asked to stop, and stops it in order. All on the calling thread. */
public final class Supervisor {
    private static final int DEATHS_TOLERATED_AT_START = 2;
    private static final Duration START_TIMEOUT = Duration.ofMinutes(5);

    private final DataDirectory data;
    private final StartPlan plan;
    private final Consumer<String> report;
    private final List<Child> servers;
    private final List<Child> services;
    private final List<Child> supervised = new ArrayList<>();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private volatile boolean stopRequested;
    private @Nullable RunState published;

    public Supervisor(DataDirectory data, StartPlan plan, Consumer<String> report) {
        this.data = data;
        this.plan = plan;
        this.report = report;
        this.servers =
                plan.servers().stream().map(program -> new Child(program, data)).toList();
        this.services = plan.services().stream()
                .map(program -> new Child(program, data))
                .toList();
    }

    /** @param whenStarted the last step of the start, with all processes ready */
    public void run(SupervisorLock lock, Runnable whenStarted) throws IOException {
        try {
            publish(Phase.STARTING);
            lock.announce();
            start(servers);
            start(services);
            if (!stopRequested) {
                whenStarted.run();
                report.accept("Rowhouse is ready at " + plan.url());
            }
            while (!stopRequested) {
                keepRunning();
                Poll.pause();
            }
        } finally {
            stopAll();
        }
    }

    /** Asks {@link #run} to end, from another thread, and waits until it has. */
    public void stop() {
        stopRequested = true;
        stopped.join();
    }

    /** Starts the children side by side, and returns when all are ready. */
    private void start(List<Child> children) throws IOException {
        if (children.isEmpty() || stopRequested) {
            return;
        }
        report.accept("Starting "
                + children.stream().map(child -> child.program().name()).collect(Collectors.joining(", ")) + ".");
        supervised.addAll(children);
        long deadline = System.nanoTime() + START_TIMEOUT.toNanos();
        List<Child> waiting = new ArrayList<>(children);
        while (!waiting.isEmpty() && !stopRequested) {
            for (Child child : supervised) {
                child.supervise(report);
                if (child.deaths() > DEATHS_TOLERATED_AT_START) {
                    throw child.failure("keeps ending as it starts");
                }
            }
            publish(Phase.STARTING);
            if (System.nanoTime() - deadline > 0) {
                throw waiting.get(0).failure("is not ready after " + START_TIMEOUT.toMinutes() + " minutes");
            }
            waiting.removeIf(this::hasComeUp);
            Poll.pause();
        }
    }

    private boolean hasComeUp(Child child) {
        if (!child.isReady()) {
            return false;
        }
        child.program().onReady();
        report.accept("  " + child.program().name() + " is ready on port "
                + child.program().port() + ".");
        return true;
    }

    /** Once Rowhouse is up, trouble with one process or a full disk is no reason to stop the rest. */
    private void keepRunning() {
        for (Child child : supervised) {
            try {
                child.supervise(report);
            } catch (IOException | LaunchException failure) {
                report.accept(child.program().name() + " could not be started again: " + failure.getMessage());
            }
        }
        publishIfPossible(Phase.READY);
    }

    private void stopAll() {
        try {
            report.accept("Stopping.");
            publishIfPossible(Phase.STOPPING);
            Shutdown.ORDINARY.stop(
                    services.stream().flatMap(child -> child.handle().stream()).toList());
            servers.forEach(Child::stop);
        } finally {
            stopped.complete(true);
        }
    }

    private void publishIfPossible(Phase phase) {
        try {
            publish(phase);
        } catch (IOException failure) {
            report.accept("The state of the processes could not be saved: " + failure);
        }
    }

    private void publish(Phase phase) throws IOException {
        List<RunState.Entry> entries = Stream.concat(servers.stream(), services.stream())
                .map(Supervisor::entry)
                .toList();
        RunState state = new RunState(ProcessHandle.current().pid(), phase, plan.url(), plan.databaseUrl(), entries);
        if (!state.equals(published)) {
            state.write(data);
            published = state;
        }
    }

    private static RunState.Entry entry(Child child) {
        Program program = child.program();
        Long pid = child.handle().map(ProcessHandle::pid).orElse(null);
        return new RunState.Entry(program.name(), pid, program.host(), program.port());
    }
}
