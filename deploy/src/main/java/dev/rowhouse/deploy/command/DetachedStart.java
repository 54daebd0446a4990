package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.LogFile;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.data.RunState.Phase;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.process.Processes;
import dev.rowhouse.deploy.service.Address;
import dev.rowhouse.deploy.service.Distribution;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/** Runs {@code up} again in the background, and relays its progress until it is ready or has failed. */
final class DetachedStart {
    static final String LOG_NAME = "supervisor";

    private DetachedStart() {}

    /** Returns the exit status. */
    static int run(DataDirectory data, Address gateway) throws IOException {
        LogFile log = data.log(LOG_NAME);
        log.rotateIfLarge();
        long position = log.size();
        Process supervisor =
                log.capture(Processes.inOwnSession(command(data, gateway))).start();
        while (true) {
            // Looked at before the log is read, so that the last lines are never missed.
            boolean ended = !supervisor.isAlive();
            boolean ready = isReady(data, supervisor);
            position = log.readFrom(position, System.out::println);
            if (ended || ready) {
                return ended ? supervisor.exitValue() : 0;
            }
            Poll.pause();
        }
    }

    private static ProcessBuilder command(DataDirectory data, Address gateway) {
        List<String> command = new ArrayList<>(List.of(Processes.java()));
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(flag -> flag.startsWith("-X"))
                .forEach(command::add);
        command.addAll(List.of("-jar", Distribution.current().launcherJar().toString(), "up"));
        command.addAll(List.of("--data=" + data.root(), "--host=" + gateway.host(), "--port=" + gateway.port()));
        return new ProcessBuilder(command).directory(data.root().toFile());
    }

    private static boolean isReady(DataDirectory data, Process supervisor) {
        return RunState.ofRunning(data)
                .filter(state -> state.supervisorPid() == supervisor.pid() && state.phase() == Phase.READY)
                .isPresent();
    }
}
