package dev.rowhouse.schema.transfer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.platform.transfer.ExportedWebhook;
import dev.rowhouse.schema.archive.ExportFormat;
import dev.rowhouse.schema.kind.ExportRun;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Gathers what other services keep about a database: its roles, teams, row rules and webhooks. */
@Singleton
final class AccessExporter {
    private final ServiceClient services;
    private final Permissions permissions;

    AccessExporter(ServiceClient services, Permissions permissions) {
        this.services = services;
        this.permissions = permissions;
    }

    /** The keys for the database's JSON, with only what the caller may read. */
    Uni<ObjectNode> describe(ExportRun export, Scope scope, List<Long> tables) {
        Caller caller = export.job().caller();
        if (!export.admin()) {
            export.warnings()
                    .add("Other people's roles were left out, because only an admin's export has them."
                            + " After an import, the databases are closed to all but admins and you.");
        }
        return services.ask(caller, Service.PERMISSIONS, ExportedAccess.EXPORT_PATH, scope, JsonNode.class)
                .map(access -> Json.object().<ObjectNode>set(ExportFormat.ACCESS, access))
                .chain(keys -> webhooks(caller, scope, tables)
                        .map(found -> keys.<ObjectNode>set(ExportFormat.WEBHOOKS, found)));
    }

    private Uni<JsonNode> webhooks(Caller caller, Scope scope, List<Long> tables) {
        return permissions
                .narrow(caller, Operation.LIST_WEBHOOKS, scope.workspaceId())
                .map(allowed -> tables.stream()
                        .filter(id -> allowed.contains(scope.ofTable(new TableId(id))))
                        .toList())
                .chain(ids -> ids.isEmpty()
                        ? Async.item(Json.tree(List.of()))
                        : services.ask(caller, Service.ACTIONS, ExportedWebhook.EXPORT_PATH, ids, JsonNode.class));
    }
}
