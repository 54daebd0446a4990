package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "fill-tables", description = "Add small tables to a database.")
final class FillTablesCommand extends AdminSubcommand {

    @Parameters(
            index = "0",
            paramLabel = "DATABASE",
            converter = PositiveNumber.class,
            description = "The database's id.")
    long databaseId;

    @Parameters(index = "1", paramLabel = "N", converter = PositiveNumber.class, description = "How many to add.")
    long count;

    @Override
    public Integer call() throws IOException {
        RunningInstallation installation = admin.installation();
        JsonNode database = installation.get(LaunchedService.SCHEMA, "operator/databases/" + databaseId);
        AdminApi api = installation.apiIn(database.required("workspace_id").asLong());
        long number = database.required("tables").asLong();
        try (ProgressPrinter progress = new ProgressPrinter("Added", "tables", count)) {
            while (progress.remaining() > 0) {
                api.createTable(databaseId, "Table " + ++number);
                progress.advance(1);
            }
        }
        return 0;
    }
}
