package dev.rowhouse.deploy.admin;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which a backup or a restore reaches a database that no launcher runs, as under Kubernetes. */
final class DatabaseOption {
    @Option(
            names = "--database-url",
            paramLabel = "URL",
            description = "Work on this Postgres database, instead of a tenant of the running installation.")
    @Nullable
    String url;

    String resolve(AdminCommand admin) throws IOException {
        return url == null ? admin.installation().databaseUrl() : url;
    }
}
