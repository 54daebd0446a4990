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

/** A command that works on a tenant's database and files themselves, which no launcher need run, as under Kubernetes. */
abstract class TenantStorageCommand extends AdminSubcommand {
    @Option(
            names = "--database-url",
            paramLabel = "URL",
            description = "Work on this Postgres database, instead of a tenant of the running installation.")
    @Nullable
    String url;

    @Option(
            names = "--files",
            paramLabel = "DIR",
            description = "With --database-url: the tenant's folder of uploaded files, such as data/files/default.")
    @Nullable
    Path folder;

    @Option(names = "--without-files", description = "Leave the uploaded files out.")
    boolean withoutFiles;

    String databaseUrl() throws IOException {
        return url == null ? admin.installation().databaseUrl() : url;
    }

    /** Empty if they are left out. */
    Optional<TenantFiles> files() throws IOException {
        if (withoutFiles) {
            return Optional.empty();
        }
        if (folder != null) {
            return Optional.of(new FolderFiles(folder));
        }
        return Optional.of(url == null ? admin.installation().files() : new Unknown());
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
