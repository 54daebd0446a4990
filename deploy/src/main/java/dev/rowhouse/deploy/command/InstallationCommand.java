package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.data.DataDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** A command that works on the installation in one data directory. */
abstract class InstallationCommand implements Callable<Integer> {
    @Option(names = "--data", paramLabel = "DIR", description = "The data directory (default: data/ in the checkout).")
    Path dataPath = Path.of(System.getProperty("rowhouse.default-data", "data"));

    DataDirectory dataDirectory() throws IOException {
        return DataDirectory.at(dataPath);
    }
}
