package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.field.FieldId;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/fields")
@Tag(name = "Fields")
public final class FieldResource {
    private final Fields fields;

    FieldResource(Fields fields) {
        this.fields = fields;
    }

    public record RelatedFields(List<FieldJson> relatedFields) {}

    @GET
    @Path("table/{tableId}")
    public Uni<List<FieldJson>> listFields(@RestPath long tableId) {
        return fields.list(Caller.current(), new TableId(tableId));
    }

    @POST
    @Path("table/{tableId}")
    public Uni<FieldJson> createField(@RestPath long tableId, ObjectNode body) {
        return fields.create(Caller.current(), new TableId(tableId), body);
    }

    @GET
    @Path("{fieldId}")
    public Uni<FieldJson> getField(@RestPath long fieldId) {
        return fields.get(Caller.current(), new FieldId(fieldId));
    }

    @PATCH
    @Path("{fieldId}")
    public Uni<FieldJson> updateField(@RestPath long fieldId, ObjectNode body) {
        return fields.update(Caller.current(), new FieldId(fieldId), body);
    }

    @DELETE
    @Path("{fieldId}")
    public Uni<RelatedFields> deleteField(@RestPath long fieldId) {
        return fields.trash(Caller.current(), new FieldId(fieldId)).replaceWith(new RelatedFields(List.of()));
    }
}
