package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.LaunchException;
import dev.rowhouse.deploy.backup.Restore;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.flywaydb.core.api.FlywayException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "restore", description = "Fill a tenant that has no accounts yet from a backup.")
final class RestoreCommand implements Callable<Integer> {
    @ParentCommand
    AdminCommand admin = new AdminCommand();

    @Parameters(index = "0", paramLabel = "FILE", description = "The backup.")
    Path file = Path.of("");

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Mixin
    FilesOption files = new FilesOption();

    @Override
    public Integer call() throws IOException {
        Progress progress = new Progress("Restored", "tables", 0);
        try {
            new Restore(database.resolve(admin), files.resolve(admin, database), progress::reach)
                    .readFrom(file)
                    .forEach(
                            table -> System.out.println(table + " is not one of Rowhouse's tables, and was left out."));
        } catch (SQLException | FlywayException failure) {
            throw new LaunchException("The restore failed: " + failure.getMessage(), failure);
        }
        progress.close();
        return 0;
    }
}
