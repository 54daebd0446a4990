package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.backup.Backup;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "backup", description = "Write a tenant to one file, while it goes on being used.")
final class BackupCommand implements Callable<Integer> {
    @ParentCommand
    AdminCommand admin = new AdminCommand();

    @Parameters(index = "0", paramLabel = "FILE", description = "The file to write.")
    Path file = Path.of("");

    @Mixin
    DatabaseOption database = new DatabaseOption();

    @Mixin
    FilesOption files = new FilesOption();

    @Override
    public Integer call() throws IOException {
        ProgressPrinter progress = new ProgressPrinter("Backed up", "tables", 0);
        try {
            new Backup(database.resolve(admin), files.resolve(admin, database), progress::reach)
                    .writeTo(
                            file,
                            lost -> System.out.println(
                                    "Warning: " + lost + " is missing from the storage, and so from the backup."));
        } catch (SQLException failure) {
            throw new LaunchException("The backup failed, and no file was written: " + failure.getMessage(), failure);
        }
        progress.close();
        System.out.printf(Locale.ROOT, "%s holds %,d bytes.%n", file, Files.size(file));
        return 0;
    }
}
