package dev.rowhouse.deploy.admin;

import java.util.concurrent.Callable;
import picocli.CommandLine.ParentCommand;

/** A command below {@code admin}, whose options say which installation and tenant it works on. */
abstract class AdminSubcommand implements Callable<Integer> {
    @ParentCommand
    AdminCommand admin = new AdminCommand();
}
