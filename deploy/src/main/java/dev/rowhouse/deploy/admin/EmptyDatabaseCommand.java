package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "permanently-empty-database", description = "Destroy all tables of a database, past the trash.")
final class EmptyDatabaseCommand extends AdminSubcommand {

    @Parameters(
            index = "0",
            paramLabel = "DATABASE",
            converter = PositiveNumber.class,
            description = "The database's id.")
    long databaseId;

    @Option(names = "--confirm", description = "Do it. Without this, only say how many tables there are.")
    boolean confirm;

    @Override
    public Integer call() throws IOException {
        RunningInstallation installation = admin.installation();
        String path = "operator/databases/" + databaseId;
        JsonNode database = installation.get(LaunchedService.SCHEMA, path);
        System.out.println("Database " + databaseId + ", " + database.required("name") + ", has "
                + database.required("tables") + " tables, counting those in the trash.");
        if (!confirm) {
            System.out.println("Nothing was changed. Add --confirm to destroy them for good.");
            return 0;
        }
        long total = condemned(installation, path + "/condemn");
        try (ProgressPrinter progress = new ProgressPrinter("Destroyed", "tables", total)) {
            while (progress.remaining() > 0) {
                progress.reach(total - condemned(installation, path + "/purge"), total);
            }
        }
        return 0;
    }

    private static long condemned(RunningInstallation installation, String step) {
        return installation
                .internal(LaunchedService.SCHEMA, "POST", step, null)
                .required("condemned")
                .asLong();
    }
}
