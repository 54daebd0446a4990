package dev.rowhouse.deploy.command;

import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.process.Poll;
import dev.rowhouse.deploy.supervisor.StartPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the end of one log, or of all with each line's source in front. */
@Command(name = "logs", description = "Print the end of the logs.")
public final class LogsCommand extends InstallationCommand {

    @Parameters(
            arity = "0..1",
            paramLabel = "SERVICE",
            description = "A name from `status`, or supervisor (default: all).")
    @Nullable
    String service;

    @Option(
            names = {"-n", "--lines"},
            paramLabel = "N",
            description = "Lines from each log (default: ${DEFAULT-VALUE}).")
    int lines = 200;

    @Option(
            names = {"-f", "--follow"},
            description = "Go on printing new lines.")
    boolean follow;

    @Override
    public Integer call() throws IOException {
        List<String> names = chosenNames();
        DataDirectory data = dataDirectory();
        if (!Files.exists(data.logs())) {
            throw new LaunchException("There are no logs, since Rowhouse has never run in " + data.root() + ".");
        }
        Map<String, Long> positions = new LinkedHashMap<>();
        for (String name : names) {
            data.log(name).lastLines(lines).forEach(printer(name));
            positions.put(name, data.log(name).size());
        }
        while (follow && !System.out.checkError()) {
            for (Map.Entry<String, Long> log : positions.entrySet()) {
                log.setValue(data.log(log.getKey()).readFrom(log.getValue(), printer(log.getKey())));
            }
            Poll.pause();
        }
        return 0;
    }

    private List<String> chosenNames() {
        List<String> all = new ArrayList<>(StartPlan.processNames());
        all.add(DetachedStart.LOG_NAME);
        if (service == null) {
            return all;
        }
        if (!all.contains(service)) {
            throw new LaunchException(
                    "There is no log of " + service + "; choose from " + String.join(", ", all) + ".");
        }
        return List.of(service);
    }

    private Consumer<String> printer(String name) {
        String prefix = service == null ? "%-19s | ".formatted(name) : "";
        return line -> System.out.println(prefix + line);
    }
}
