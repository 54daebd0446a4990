package dev.rowhouse.platform.description;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * A live table in which a caller may do an operation, for a service that keeps no catalog. schema-service answers a
 * {@link Request} at {@link #PATH}.
 *
 * @param fieldIds its live fields, as far as the caller sees them
 */
public record AdmittedTable(Scope scope, Visibility visibility, List<Long> fieldIds) {
    public static final String PATH = "/internal/descriptions/table";

    public record Request(TableId tableId, Operation operation) {}

    public static Uni<AdmittedTable> ask(ServiceClient services, Caller caller, Operation operation, TableId table) {
        return services.ask(caller, Service.SCHEMA, PATH, new Request(table, operation), AdmittedTable.class);
    }
}
