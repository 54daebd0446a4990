package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "create-tenant", description = "Add a tenant, with a Postgres database of its own.")
final class CreateTenantCommand extends AdminSubcommand {

    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description = "Its id: lower-case letters, digits, hyphens and underscores.")
    String name = "";

    @Option(
            names = "--domain",
            paramLabel = "HOST",
            description = "A host name by which it is reached. Repeat it for more.")
    List<String> domains = new ArrayList<>();

    @Option(
            names = "--database-url",
            paramLabel = "URL",
            description = "Its database, on any Postgres server (default: a new one beside the controller's).")
    @Nullable
    String databaseUrl;

    @Override
    public Integer call() throws IOException {
        Map<String, Object> tenant = new HashMap<>(Map.of("id", name, "domains", domains));
        if (databaseUrl != null) {
            tenant.put("database_url", databaseUrl);
        }
        admin.installation().internal(LaunchedService.PERMISSIONS, "POST", "tenants", tenant);
        System.out.println("Tenant " + name + " is ready.");
        System.out.println(FirstAccountLinkCommand.announcement(RunningInstallation.in(admin.data, name), name)
                .orElse("Its first account will be its staff."));
        return 0;
    }
}
