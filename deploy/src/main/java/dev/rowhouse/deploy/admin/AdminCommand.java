package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = "admin",
        description = "Work on a running installation.",
        subcommands = {
            FillTablesCommand.class,
            FillFieldsCommand.class,
            FillRowsCommand.class,
            TrashTestDataCommand.class,
            EmptyDatabaseCommand.class,
            FirstAccountLinkCommand.class,
            ResetPasswordCommand.class,
            CreateTenantCommand.class,
            ListTenantsCommand.class,
            CheckCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RemoveUnusedFilesCommand.class
        })
public final class AdminCommand {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The data directory (default: data/ in the checkout).")
    Path data = Path.of(System.getProperty("rowhouse.default-data", "data"));

    @Option(
            names = "--tenant",
            paramLabel = "ID",
            scope = ScopeType.INHERIT,
            description = "The tenant to work in (default: default).")
    String tenant = "default";

    RunningInstallation installation() throws IOException {
        if (!tenant.matches("[a-z0-9][a-z0-9_-]*")) {
            throw new LaunchException("--tenant takes a tenant's id; list-tenants shows them.");
        }
        return RunningInstallation.in(data, tenant);
    }
}
