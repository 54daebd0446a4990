package dev.rowhouse.platform.description;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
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
}
