package dev.rowhouse.gateway;

import dev.rowhouse.platform.service.Service;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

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

    /** Views are schema-service's, but for the routes that read or write their rows. */
    private static final Pattern ROWS_OF_A_VIEW =
            Pattern.compile("/api/database/views/(grid|gallery|[^/]+/(row|link-row-field-lookup))/.*");

    private static final String FORMS = "/api/database/views/form/";

    private RoutingTable() {}

    static Optional<Service> ownerOf(HttpMethod method, String path) {
        if (ROWS_OF_A_VIEW.matcher(path).matches() || (path.startsWith(FORMS) && method.equals(HttpMethod.POST))) {
            return Optional.of(Service.ROWS);
        }
        String folder = path + "/";
        return PREFIXES.stream()
                .filter(prefix -> folder.startsWith(prefix.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
