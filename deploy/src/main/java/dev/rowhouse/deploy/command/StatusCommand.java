package dev.rowhouse.deploy.command;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import dev.rowhouse.deploy.supervisor.Status;
import java.io.IOException;
import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints the {@link Status}. It succeeds whatever that is. */
@Command(name = "status", description = "List the processes, and whether each is ready.")
public final class StatusCommand extends InstallationCommand {

    @Option(names = "--json", description = "Print JSON, with the database's URL and password.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Status status = Status.of(dataDirectory());
        if (json) {
            System.out.println(new ObjectMapper()
                    .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                    .writerWithDefaultPrettyPrinter()
                    .writeValueAsString(status));
        } else {
            printTable(status);
        }
        return 0;
    }

    private static void printTable(Status status) {
        printLine("NAME", "PID", "PORT", "STATE");
        for (Status.ProcessStatus process : status.services()) {
            printLine(
                    process.name(),
                    Objects.toString(process.pid(), "-"),
                    Objects.toString(process.port(), "-"),
                    describe(process));
        }
        if (status.supervisorPid() != null) {
            System.out.println("Rowhouse is running at " + status.url());
        } else if (status.services().stream().anyMatch(process -> process.pid() != null)) {
            System.out.println(
                    "The supervisor is gone, so nothing is restarted; run ./rowhouse up or ./rowhouse down.");
        } else {
            System.out.println("Rowhouse is not running.");
        }
    }

    private static String describe(Status.ProcessStatus process) {
        if (process.pid() == null) {
            return "stopped";
        }
        return process.ready() ? "ready" : "not ready";
    }

    private static void printLine(String name, String pid, String port, String state) {
        System.out.printf("%-20s %8s %6s  %s%n", name, pid, port, state);
    }
}
