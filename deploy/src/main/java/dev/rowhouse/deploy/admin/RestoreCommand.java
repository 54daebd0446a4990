package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.backup.Restore;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fill a tenant that has no accounts yet from a backup.")
final class RestoreCommand extends TenantStorageCommand {

    @Parameters(index = "0", paramLabel = "FILE", description = "The backup.")
    Path file = Path.of("");

    @Option(
            names = "--resume-webhooks",
            description = "Leave webhooks switched on, since the original is no longer in use.")
    boolean resumeWebhooks;

    @Override
    public Integer call() throws IOException {
        ProgressPrinter progress = new ProgressPrinter("Restored", "tables", 0);
        Restore.Outcome outcome;
        try {
            outcome = new Restore(databaseUrl(), files(), progress::reach).readFrom(file, resumeWebhooks);
        } catch (SQLException | FlywayException failure) {
            throw new LaunchException("The restore failed: " + failure.getMessage(), failure);
        }
        progress.close();
        outcome.leftOut()
                .forEach(table -> System.out.println(table + " is not one of Rowhouse's tables, and was left out."));
        int paused = outcome.pausedWebhooks();
        if (paused > 0) {
            System.out.println(
                    "Paused " + paused + (paused == 1 ? " webhook" : " webhooks")
                            + ", so that a copy calls nobody. Switch each on at its table's Webhooks page, or restore with --resume-webhooks.");
        }
        return 0;
    }
}
