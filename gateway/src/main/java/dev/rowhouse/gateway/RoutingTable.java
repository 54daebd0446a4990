package dev.rowhouse.gateway;

import dev.rowhouse.platform.service.Service;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which service owns a public path. The first route that matches wins, so the exceptions come before the rule. */
final class RoutingTable {
    private static final List<Route> ROUTES = List.of(
            under("database/rows/table/[^/]+/[^/]+/history", Service.ACTIONS),
            under("database/(rows|export)|user-files|files", Service.ROWS),
            under(
                    "database/tables/(database/)?[^/]+/import(-file)?|database/tables/database/[^/]+/async",
                    Service.ROWS),
            under("database/views/(grid|gallery|[^/]+/(row|link-row-field-lookup))", Service.ROWS),
            under("database/views/form", Service.ROWS).only(HttpMethod.POST),
            under("database/tokens|database/tables/[^/]+/row-rule", Service.PERMISSIONS),
            under("database/webhooks", Service.ACTIONS),
            under("database|applications|snapshots|jobs", Service.SCHEMA),
            under("workspaces/[^/]+/(import-file|export)", Service.SCHEMA),
            under("trash", Service.TRASH),
            under("user/(undo|redo)|workspaces/[^/]+/audit-log", Service.ACTIONS),
            under("user|workspaces|teams|settings|admin", Service.PERMISSIONS));

    private RoutingTable() {}

    static Optional<Service> ownerOf(HttpMethod method, String path) {
        return ROUTES.stream()
                .filter(route -> route.matches(method, path))
                .map(Route::owner)
                .findFirst();
    }

    private static Route under(String folders, Service owner) {
        return new Route(Pattern.compile("/api/(" + folders + ")(/|$)"), null, owner);
    }

    private record Route(Pattern prefix, @Nullable HttpMethod method, Service owner) {
        Route only(HttpMethod one) {
            return new Route(prefix, one, owner);
        }

        boolean matches(HttpMethod requested, String path) {
            return (method == null || method.equals(requested))
                    && prefix.matcher(path).lookingAt();
        }
    }
}
