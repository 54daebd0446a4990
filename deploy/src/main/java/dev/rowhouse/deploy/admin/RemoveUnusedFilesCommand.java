package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "remove-unused-files", description = "Look now for uploaded files that nothing refers to.")
final class RemoveUnusedFilesCommand extends AdminSubcommand {

    @Override
    public Integer call() throws IOException {
        JsonNode outcome =
                admin.installation().internal(LaunchedService.SCHEMA, "DELETE", "operator/unused-files", null);
        System.out.println("Removed " + outcome.required("removed") + " files. Another " + outcome.required("waiting")
                + " are unused, but not yet for as long as ROWHOUSE_UNUSED_FILE_HOURS.");
        return 0;
    }
}
