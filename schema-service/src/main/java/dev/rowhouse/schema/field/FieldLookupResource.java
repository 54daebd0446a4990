package dev.rowhouse.schema.field;

import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

/** Lets rows-service, whose model holds one table's fields, tell a field of another table from one that is not there. */
@Singleton
@Path("/internal/fields")
public final class FieldLookupResource {
    private final Fields fields;

    FieldLookupResource(Fields fields) {
        this.fields = fields;
    }

    @GET
    @Path("{fieldId}")
    public Uni<FieldJson> field(@RestPath long fieldId) {
        return fields.get(Caller.current(), new FieldId(fieldId));
    }
}
