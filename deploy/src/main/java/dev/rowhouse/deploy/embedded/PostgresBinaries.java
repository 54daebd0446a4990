package dev.rowhouse.deploy.embedded;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.Platform;
import dev.rowhouse.deploy.process.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;

/** The bundled Postgres executables, unpacked into the data directory. */
final class PostgresBinaries {
    static final String VERSION = "18.4";

    private final Path folder;

    PostgresBinaries(DataDirectory data) {
        this.folder = data.executables().resolve("postgres-" + VERSION);
    }

    Path folder() {
        return folder;
    }

    ProcessBuilder command(String executable, List<String> arguments) throws IOException {
        Folders.buildIfMissing(folder, PostgresBinaries::unpack);
        List<String> command = new ArrayList<>(withoutRoot());
        command.add(folder.resolve("bin").resolve(executable).toString());
        command.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(command);
        // The user's settings for some other Postgres must not reach this one, nor a locale that is not installed.
        process.environment().keySet().removeIf(name -> name.startsWith("PG"));
        process.environment().put("LC_ALL", "C");
        return process;
    }

    /** Postgres refuses to run as root. In a user namespace it sees another user id, and keeps its files. */
    private static List<String> withoutRoot() {
        if (!"root".equals(System.getProperty("user.name"))) {
            return List.of();
        }
        Processes.Outcome trial = Processes.run(new ProcessBuilder("unshare", "-U", "true"));
        if (!trial.succeeded()) {
            throw new LaunchException("Postgres does not run as root, and `unshare -U` cannot hide root here ("
                    + trial.output() + "); run Rowhouse as another user or set ROWHOUSE_DATABASE_URL.");
        }
        return List.of("unshare", "-U");
    }

    private static void unpack(Path destination) throws IOException {
        try (var archive = new TarArchiveInputStream(new XZCompressorInputStream(Bundled.open(archiveName())))) {
            for (TarArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                Path file = entry.resolveIn(destination);
                if (entry.isDirectory()) {
                    continue;
                }
                Files.createDirectories(file.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(file, Path.of(entry.getLinkName()));
                } else {
                    Bundled.copyExecutable(archive, file);
                }
            }
        }
    }

    private static String archiveName() {
        return switch (Platform.current()) {
            case LINUX_AMD64 -> "postgres-linux-x86_64.txz";
            case LINUX_ARM64 -> "postgres-linux-arm_64.txz";
            case MAC_ARM64 -> "postgres-darwin-arm_64.txz";
        };
    }
}
