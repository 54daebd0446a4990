package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "fill-rows", description = "Add rows of made-up values to a table.")
final class FillRowsCommand extends AdminSubcommand {

    @Parameters(index = "0", paramLabel = "TABLE", converter = PositiveNumber.class, description = "The table's id.")
    long tableId;

    @Parameters(index = "1", paramLabel = "N", converter = PositiveNumber.class, description = "How many to add.")
    long count;

    @Override
    public Integer call() throws IOException {
        RunningInstallation installation = admin.installation();
        AdminApi api = installation.apiFor(tableId);
        RowMaker maker = new RowMaker(api, new Samples(installation), tableId, new Random());
        try (ProgressPrinter progress = new ProgressPrinter("Added", "rows", count)) {
            while (progress.remaining() > 0) {
                List<ObjectNode> batch = maker.nextBatch(progress.remaining());
                api.createRows(tableId, batch);
                progress.advance(batch.size());
            }
        }
        return 0;
    }
}
