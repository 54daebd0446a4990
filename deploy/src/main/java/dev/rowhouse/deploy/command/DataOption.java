package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.data.DataDirectory;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The {@code --data} option that every command takes. */
final class DataOption {
    @Option(names = "--data", paramLabel = "DIR", description = "The data directory (default: data/ in the checkout).")
    Path path = Path.of(System.getProperty("rowhouse.default-data", "data"));

    DataDirectory directory() throws IOException {
        return DataDirectory.at(path);
    }
}
