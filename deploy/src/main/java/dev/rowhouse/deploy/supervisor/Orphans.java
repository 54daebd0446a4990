package dev.rowhouse.deploy.supervisor;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.embedded.PostgresServer;
import dev.rowhouse.deploy.process.OwnProcesses;
import dev.rowhouse.deploy.process.Shutdown;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** The processes that a killed supervisor leaves behind. */
public final class Orphans {
    private Orphans() {}

    /** Ends them in the order of an ordinary stop. The caller holds the {@link SupervisorLock}. */
    public static void clear(DataDirectory data, Consumer<String> report) throws IOException {
        List<ProcessHandle> services = OwnProcesses.services(data);
        if (!services.isEmpty() || !OwnProcesses.runningFrom(data.executables()).isEmpty()) {
            report.accept("Stopping processes left over from an earlier run.");
        }
        Shutdown.ORDINARY.stop(services);
        PostgresServer.stopLeftovers(data);
        Shutdown.ORDINARY.stop(OwnProcesses.runningFrom(data.executables()));
    }
}
