package dev.rowhouse.deploy;

import dev.rowhouse.connection.ServerUrl;
import dev.rowhouse.deploy.admin.AdminCommand;
import dev.rowhouse.deploy.command.DownCommand;
import dev.rowhouse.deploy.command.LogsCommand;
import dev.rowhouse.deploy.command.RestartCommand;
import dev.rowhouse.deploy.command.StatusCommand;
import dev.rowhouse.deploy.command.UpCommand;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The Java half of {@code ./rowhouse}. The script builds the jars; everything that runs them is here. */
@Command(
        name = "rowhouse",
        subcommands = {
            UpCommand.class,
            DownCommand.class,
            StatusCommand.class,
            LogsCommand.class,
            RestartCommand.class,
            AdminCommand.class
        })
public final class Launcher {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        CommandLine line = new CommandLine(new Launcher());
        IParameterExceptionHandler usual = line.getParameterExceptionHandler();
        System.exit(line.setParameterExceptionHandler(
                        (mistake, given) -> usual.handleParseException(withoutPasswords(mistake), given))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure))
                .execute(arguments));
    }

    /** The parser quotes the arguments that it does not understand. */
    private static ParameterException withoutPasswords(ParameterException mistake) {
        String message = String.valueOf(mistake.getMessage());
        String hidden = ServerUrl.hidePasswords(message);
        return hidden.equals(message) ? mistake : new ParameterException(mistake.getCommandLine(), hidden);
    }

    private static int report(Exception failure) throws Exception {
        if (failure instanceof LaunchException) {
            System.err.println(failure.getMessage());
        } else if (failure instanceof IOException || failure instanceof UncheckedIOException) {
            System.err.println("A file or program could not be used: " + failure);
        } else {
            throw failure;
        }
        return 1;
    }
}
