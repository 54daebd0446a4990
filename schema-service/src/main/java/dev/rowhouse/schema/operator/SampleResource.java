package dev.rowhouse.schema.operator;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.field.FieldType;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.type.FieldTypes;
import dev.rowhouse.model.type.SampleField;
import dev.rowhouse.model.type.Sampled;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;

/** For {@code admin fill-fields} and {@code admin fill-rows}, which know no field type. */
@Singleton
@Path("/internal/operator/samples")
public final class SampleResource {
    private static final int VALUES_PER_CALL = 1_000;

    private final FieldTypes types;

    SampleResource(FieldTypes types) {
        this.types = types;
    }

    /** The requests for one field of each type that has a {@link SampleField}. */
    @GET
    @Path("fields")
    public List<ObjectNode> fields() {
        return types.all().stream()
                .filter(type -> type.getClass().isAnnotationPresent(SampleField.class))
                .sorted(Comparator.comparingInt(type -> sampleOf(type).place()))
                .map(type -> Json.read(sampleOf(type).options(), ObjectNode.class)
                        .put("type", type.name())
                        .put("name", sampleOf(type).name()))
                .toList();
    }

    /** @param field as the API describes it */
    @POST
    @Path("values")
    public List<JsonNode> values(@RestQuery long from, ObjectNode field) {
        List<Long> members = field.path("available_collaborators")
                .valueStream()
                .map(member -> member.path("id").asLong())
                .toList();
        return Sampled.series(
                        types.detached(
                                new FieldId(0),
                                field,
                                !field.path("field_constraints").isEmpty()),
                        from,
                        members)
                .limit(VALUES_PER_CALL)
                .toList();
    }

    private static SampleField sampleOf(FieldType type) {
        return requireNonNull(type.getClass().getAnnotation(SampleField.class));
    }
}
