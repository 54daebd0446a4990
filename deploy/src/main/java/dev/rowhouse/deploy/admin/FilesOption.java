package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.backup.FolderFiles;
import dev.rowhouse.deploy.backup.TenantFiles;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a backup finds the uploaded files, and where a restore puts them. */
final class FilesOption {
    @Option(
            names = "--files",
            paramLabel = "DIR",
            description = "With --database-url: the tenant's folder of uploaded files, such as data/files/default.")
    @Nullable
    Path folder;

    @Option(names = "--without-files", description = "Leave the uploaded files out.")
    boolean without;

    /** Empty if they are left out. */
    Optional<TenantFiles> resolve(AdminCommand admin, DatabaseOption database) throws IOException {
        if (without) {
            return Optional.empty();
        }
        if (folder != null) {
            return Optional.of(new FolderFiles(folder));
        }
        return Optional.of(database.url == null ? admin.installation().files() : new Unknown());
    }

    /** Good enough for a tenant that has no files. */
    private static final class Unknown implements TenantFiles {
        @Override
        public Optional<Content> read(String key) {
            throw refusal();
        }

        @Override
        public void write(String key, InputStream bytes) {
            throw refusal();
        }

        private static LaunchException refusal() {
            return new LaunchException(
                    "There are uploaded files, and a database's URL does not say where they are kept."
                            + " Add --files DIR or --without-files, or name a tenant of a running installation instead.");
        }
    }
}
