package dev.rowhouse.schema.rule;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.rule.UniqueTogether;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/database/tables/{tableId}/constraints")
@Tag(name = "Tables")
public final class ConstraintResource {
    private static final String UNIQUE = "unique";

    private final Constraints constraints;
    private final CreateConstraintActionType creation;
    private final DeleteConstraintActionType deletion;

    ConstraintResource(
            Constraints constraints, CreateConstraintActionType creation, DeleteConstraintActionType deletion) {
        this.constraints = constraints;
        this.creation = creation;
        this.deletion = deletion;
    }

    public record NewConstraint(
            @NotNull @Pattern(regexp = UNIQUE, message = "must be \"unique\"")
            String type,

            @NotNull @Size(min = 1, max = Limits.FIELDS_PER_CONSTRAINT)
            List<@NotNull Long> fieldIds) {}

    public record Constraint(long id, long tableId, String type, List<Long> fieldIds) {
        Constraint(long tableId, UniqueTogether constraint) {
            this(
                    constraint.id(),
                    tableId,
                    UNIQUE,
                    constraint.fieldIds().stream().map(FieldId::value).toList());
        }
    }

    @GET
    public Uni<List<Constraint>> listConstraints(@RestPath long tableId) {
        return constraints
                .list(Caller.current(), new TableId(tableId))
                .map(all ->
                        all.stream().map(one -> new Constraint(tableId, one)).toList());
    }

    @POST
    public Uni<Constraint> createConstraint(@RestPath long tableId, NewConstraint request) {
        return creation.perform(
                        Caller.current(),
                        new TableId(tableId),
                        request.fieldIds().stream().map(FieldId::new).toList())
                .map(created -> new Constraint(tableId, created));
    }

    @DELETE
    @Path("{constraintId}")
    public Uni<Void> deleteConstraint(@RestPath long tableId, @RestPath long constraintId) {
        return deletion.perform(Caller.current(), new TableId(tableId), constraintId);
    }
}
