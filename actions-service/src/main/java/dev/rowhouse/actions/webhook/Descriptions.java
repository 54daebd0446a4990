package dev.rowhouse.actions.webhook;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Asks schema-service what a user may see of a table. */
@Singleton
final class Descriptions {
    private final ServiceClient services;

    Descriptions(ServiceClient services) {
        this.services = services;
    }

    static boolean isNotFound(Throwable failure) {
        return Errors.isNotFound(failure);
    }

    Uni<AdmittedTable> admit(Caller caller, Operation operation, TableId table) {
        return AdmittedTable.ask(services, caller, operation, table);
    }
}
