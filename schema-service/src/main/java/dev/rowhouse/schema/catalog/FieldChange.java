package dev.rowhouse.schema.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import java.util.ArrayList;
import java.util.List;

/**
 * A change to fields of the scope's table.
 *
 * @param request the body that asked for it, or an empty one
 * @param batch whether the fields' dependents get events of their own as the change ends, and are not collected
 * @param dependents collects the table's computed fields that the change bears on, for its event and its reply
 */
public record FieldChange(
        Caller caller,
        Scope scope,
        List<StoredField> fields,
        ObjectNode request,
        boolean batch,
        List<StoredField> dependents) {
    public FieldChange(Caller caller, Scope scope, StoredField field, ObjectNode request) {
        this(caller, scope, List.of(field), request, false, new ArrayList<>());
    }

    public FieldChange(Caller caller, Scope scope, List<StoredField> fields, boolean batch) {
        this(caller, scope, fields, Json.object(), batch, new ArrayList<>());
    }

    /** For a change that is no batch. */
    public StoredField field() {
        return fields.get(0);
    }
}
