package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.backup.Backup;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write a tenant to one file, while it goes on being used.")
final class BackupCommand extends TenantStorageCommand {

    @Parameters(index = "0", paramLabel = "FILE", description = "The file to write.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        ProgressPrinter progress = new ProgressPrinter("Backed up", "tables", 0);
        try {
            new Backup(databaseUrl(), files(), progress::reach)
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
