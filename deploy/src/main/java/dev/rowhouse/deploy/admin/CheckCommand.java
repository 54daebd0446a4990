package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.check.Inspection;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.sql.SQLException;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Verify that counts, the trash, metadata and jobs agree with the real tables.")
final class CheckCommand extends AdminSubcommand {

    private int problems;

    @Override
    public Integer call() throws IOException {
        RunningInstallation installation = admin.installation();
        try (ProgressPrinter progress = new ProgressPrinter("Checked", "tables", 0)) {
            checkColumns(installation);
            new Inspection(installation.databaseUrl(), this::report).run(progress::reach);
        } catch (SQLException failure) {
            throw new LaunchException("The check could not be finished: " + failure.getMessage(), failure);
        }
        System.out.println(problems == 0 ? "Nothing is wrong." : "Problems found: " + problems + ".");
        return problems == 0 ? 0 : 1;
    }

    /** Only schema-service knows which column a field should have. */
    private void checkColumns(RunningInstallation installation) {
        long after = 0;
        do {
            JsonNode batch = installation.get(LaunchedService.SCHEMA, "operator/drift/after/" + after);
            batch.required("problems").forEach(problem -> report(problem.asText()));
            after = batch.required("last_table_id").asLong();
        } while (after > 0);
    }

    private void report(String problem) {
        problems++;
        System.out.println(problem);
    }
}
