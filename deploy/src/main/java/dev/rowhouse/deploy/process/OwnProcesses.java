package dev.rowhouse.deploy.process;

import dev.rowhouse.deploy.data.DataDirectory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds an installation's processes by what they run. A remembered pid is never enough: after a crash or a reboot it
 * may belong to anything.
 */
public final class OwnProcesses {
    private OwnProcesses() {}

    /** The process with this pid, if it is alive and part of the installation. */
    public static Optional<ProcessHandle> withPid(DataDirectory data, @Nullable Long pid) {
        return Optional.ofNullable(pid)
                .flatMap(ProcessHandle::of)
                .filter(process -> isService(process, data) || runsFrom(process, data.executables()));
    }

    public static List<ProcessHandle> services(DataDirectory data) {
        return ProcessHandle.allProcesses()
                .filter(process -> isService(process, data))
                .toList();
    }

    public static List<ProcessHandle> runningFrom(Path folder) {
        return ProcessHandle.allProcesses()
                .filter(process -> runsFrom(process, folder))
                .toList();
    }

    private static boolean isService(ProcessHandle process, DataDirectory data) {
        return process.info().arguments().map(List::of).orElse(List.of()).contains(data.marker());
    }

    private static boolean runsFrom(ProcessHandle process, Path folder) {
        return process.info()
                .command()
                .filter(command -> command.startsWith(folder + "/"))
                .isPresent();
    }
}
