package dev.rowhouse.deploy.admin;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "fill-fields", description = "Add fields to a table, one type after another.")
final class FillFieldsCommand implements Callable<Integer> {
    @ParentCommand
    AdminCommand admin = new AdminCommand();

    @Parameters(index = "0", paramLabel = "TABLE", converter = PositiveNumber.class, description = "The table's id.")
    long tableId;

    @Parameters(index = "1", paramLabel = "N", converter = PositiveNumber.class, description = "How many to add.")
    long count;

    @Override
    public Integer call() throws IOException {
        AdminApi api = admin.installation().apiFor(tableId);
        Set<String> names = new HashSet<>(
                api.fields(tableId).stream().map(DescribedField::name).toList());
        Set<String> types = api.fieldTypes();
        List<FieldTemplate> templates = FieldTemplate.allFor(tableId).stream()
                .filter(template -> types.contains(template.type()))
                .toList();
        try (ProgressPrinter progress = new ProgressPrinter("Added", "fields", count)) {
            for (int index = 0; progress.remaining() > 0; index++) {
                api.createField(tableId, templates.get(index % templates.size()).definition(names));
                progress.advance(1);
            }
        }
        return 0;
    }
}
