package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "fill-fields", description = "Add fields to a table, one type after another.")
final class FillFieldsCommand extends AdminSubcommand {

    @Parameters(index = "0", paramLabel = "TABLE", converter = PositiveNumber.class, description = "The table's id.")
    long tableId;

    @Parameters(index = "1", paramLabel = "N", converter = PositiveNumber.class, description = "How many to add.")
    long count;

    @Override
    public Integer call() throws IOException {
        RunningInstallation installation = admin.installation();
        AdminApi api = installation.apiFor(tableId);
        Set<String> names = new HashSet<>(
                api.fields(tableId).stream().map(DescribedField::name).toList());
        List<JsonNode> samples = new Samples(installation).fields();
        try (ProgressPrinter progress = new ProgressPrinter("Added", "fields", count)) {
            for (int index = 0; progress.remaining() > 0; index++) {
                api.createField(tableId, request(samples.get(index % samples.size()), names));
                progress.advance(1);
            }
        }
        return 0;
    }

    /** A link leads to its own table. The name is one that is not yet taken, and is added to those that are. */
    private ObjectNode request(JsonNode sample, Set<String> takenNames) {
        String name = sample.required("name").asText();
        String free = name;
        for (int number = 2; !takenNames.add(free); number++) {
            free = name + " " + number;
        }
        ObjectNode request = sample.<ObjectNode>deepCopy().put("name", free);
        return new DescribedField(sample).isLink() ? request.put("link_row_table_id", tableId) : request;
    }
}
