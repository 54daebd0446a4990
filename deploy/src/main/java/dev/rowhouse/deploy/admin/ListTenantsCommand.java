package dev.rowhouse.deploy.admin;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.deploy.service.LaunchedService;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(name = "list-tenants", description = "Show each tenant's id, domains and database.")
final class ListTenantsCommand extends AdminSubcommand {
    private static final String LINE = "%-20s %-30s %s%n";

    @Override
    public Integer call() throws IOException {
        JsonNode tenants = admin.installation().get(LaunchedService.PERMISSIONS, "tenants");
        System.out.printf(LINE, "TENANT", "DOMAINS", "DATABASE");
        for (JsonNode tenant : tenants) {
            String domains = tenant.required("domains")
                    .valueStream()
                    .map(JsonNode::asText)
                    .collect(joining(","));
            System.out.printf(
                    LINE,
                    tenant.required("id").asText(),
                    domains.isEmpty() ? "-" : domains,
                    tenant.required("database").asText());
        }
        return 0;
    }
}
