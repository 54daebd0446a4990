package dev.rowhouse.actions.webhook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;

/** Asks schema-service what a user may see of a table, a field or a view. */
@Singleton
final class Descriptions {
    private final ServiceClient services;

    Descriptions(ServiceClient services) {
        this.services = services;
    }

    static boolean isNotFound(Throwable failure) {
        return failure instanceof RowhouseException error
                && error.code().status() == Response.Status.NOT_FOUND.getStatusCode();
    }

    Uni<AdmittedTable> admit(Caller caller, Operation operation, TableId table) {
        return services.ask(
                caller,
                Service.SCHEMA,
                AdmittedTable.PATH,
                new AdmittedTable.Request(table, operation),
                AdmittedTable.class);
    }

    /** As the API shows it now; an empty object if it is gone. */
    Uni<ObjectNode> field(Caller caller, long id) {
        return describe(caller, "field/" + id);
    }

    Uni<ObjectNode> view(Caller caller, long id) {
        return describe(caller, "view/" + id);
    }

    private Uni<ObjectNode> describe(Caller caller, String path) {
        return services.get(caller, Service.SCHEMA, "/internal/descriptions/" + path, ObjectNode.class)
                .onFailure(Descriptions::isNotFound)
                .recoverWithItem(Json::object);
    }
}
