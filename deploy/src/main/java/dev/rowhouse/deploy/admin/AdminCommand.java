package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.data.DataDirectory;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

@Command(
        name = "admin",
        description = "Work on a running installation.",
        subcommands = {FillFieldsCommand.class, FillRowsCommand.class})
public final class AdminCommand {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "The data directory (default: data/ in the checkout).")
    Path data = Path.of(System.getProperty("rowhouse.default-data", "data"));

    RunningInstallation installation() throws IOException {
        return RunningInstallation.in(DataDirectory.at(data));
    }
}
