package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.data.DataDirectory;
import dev.rowhouse.deploy.data.RunState;
import dev.rowhouse.deploy.error.LaunchException;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import picocli.CommandLine.Command;

@Command(name = "first-account-link", description = "Print the link by which a tenant's first account is made.")
public final class FirstAccountLinkCommand extends AdminSubcommand {

    @Override
    public Integer call() throws IOException {
        RunningInstallation installation = admin.installation();
        if (firstAccount(installation).required("made").asBoolean()) {
            throw new LaunchException(
                    "This tenant has its first account. If its password is lost, use reset-password.");
        }
        System.out.println(announcement(installation, admin.tenant)
                .orElse("The first account needs no link here: open Rowhouse and make it."));
        return 0;
    }

    /** For {@code up}, which has done its work whether or not this can be asked. */
    public static void printIfNeeded(DataDirectory data) {
        try {
            RunState.read(data)
                    .flatMap(state -> announcement(RunningInstallation.of(data, state, "default"), "default"))
                    .ifPresent(System.out::println);
        } catch (LaunchException failure) {
            System.out.println(
                    "If there is no account yet, \"rowhouse admin first-account-link\" prints the link for it.");
        }
    }

    /** Empty if the tenant has an account, or its first needs no link. */
    static Optional<String> announcement(RunningInstallation installation, String tenant) {
        return Optional.ofNullable(firstAccount(installation).path("link").textValue())
                .map(link -> tenant.equals("default") ? link : atDomain(link, installation, tenant))
                .map(link ->
                        "Make the first account, which will be staff, by this link. Keep it to yourself:\n  " + link);
    }

    private static JsonNode firstAccount(RunningInstallation installation) {
        return installation.get(LaunchedService.PERMISSIONS, "operator/first-account");
    }

    /** A browser reaches a tenant only at one of its domains. */
    private static String atDomain(String link, RunningInstallation installation, String tenant) {
        return installation
                .get(LaunchedService.PERMISSIONS, "tenants")
                .valueStream()
                .filter(each -> each.required("id").asText().equals(tenant))
                .flatMap(each -> each.required("domains").valueStream())
                .findFirst()
                .map(domain -> link.replaceFirst("(?<=//)(\\[.*?]|[^:/]+)", Matcher.quoteReplacement(domain.asText())))
                .orElse(link
                        + "\nThe tenant has no domain, so send what follows # as first_account_token, with X-Tenant.");
    }
}
