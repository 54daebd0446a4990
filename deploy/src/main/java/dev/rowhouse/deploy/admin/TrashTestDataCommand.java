package dev.rowhouse.deploy.admin;

import java.io.IOException;
import java.util.UUID;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "trash-test-data",
        description = "Make workspaces of 10 databases of 100 tables, with half of each in the trash.")
final class TrashTestDataCommand extends AdminSubcommand {
    private static final int DATABASES = 10;
    private static final int TABLES = 100;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = PositiveNumber.class,
            description = "How many workspaces (default: ${DEFAULT-VALUE}).")
    long workspaces = 2;

    @Override
    public Integer call() throws IOException {
        String email = "trash-test-" + UUID.randomUUID().toString().substring(0, 8) + "@example.com";
        String password = UUID.randomUUID().toString();
        AdminApi api = admin.installation().signUp("Trash test", email, password);
        System.out.println("The data belongs to the new account " + email + ", whose password is " + password + ".");
        try (ProgressPrinter progress = new ProgressPrinter("Added", "tables", workspaces * DATABASES * TABLES)) {
            for (long number = 1; number <= workspaces; number++) {
                long workspace = api.createWorkspace("Workspace " + number);
                fillWorkspace(api, workspace, progress);
                trashEverySecond(api, number, "workspaces/" + workspace);
            }
        }
        return 0;
    }

    private static void fillWorkspace(AdminApi api, long workspace, ProgressPrinter progress) {
        for (int number = 1; number <= DATABASES; number++) {
            long database = api.createDatabase(workspace, "Database " + number);
            for (int table = 1; table <= TABLES; table++) {
                trashEverySecond(api, table, "database/tables/" + api.createTable(database, "Table " + table));
                progress.advance(1);
            }
            trashEverySecond(api, number, "applications/" + database);
        }
    }

    private static void trashEverySecond(AdminApi api, long number, String path) {
        if (number % 2 == 0) {
            api.delete(path + "/");
        }
    }
}
