package dev.rowhouse.gateway;

import dev.rowhouse.platform.service.Service;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which service owns a public path. The first prefix that matches wins. */
final class RoutingTable {
    private static final List<Map.Entry<String, Service>> PREFIXES = List.of(
            Map.entry("/api/database/rows/", Service.ROWS),
            Map.entry("/api/database/", Service.SCHEMA),
            Map.entry("/api/applications/", Service.SCHEMA),
            Map.entry("/api/jobs/", Service.SCHEMA),
            Map.entry("/api/trash/", Service.TRASH),
            Map.entry("/api/user/undo/", Service.ACTIONS),
            Map.entry("/api/user/redo/", Service.ACTIONS),
            Map.entry("/api/user/", Service.PERMISSIONS),
            Map.entry("/api/workspaces/", Service.PERMISSIONS));

    private RoutingTable() {}

    static Optional<Service> ownerOf(String path) {
        String folder = path + "/";
        return PREFIXES.stream()
                .filter(prefix -> folder.startsWith(prefix.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
