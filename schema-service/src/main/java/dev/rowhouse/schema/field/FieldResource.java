package dev.rowhouse.schema.field;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.web.QueryParameters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/fields")
@Tag(name = "Fields")
public final class FieldResource {
    private static final long DEFAULT_VALUES = 10;

    private final Fields fields;
    private final CreateFieldActionType creation;
    private final UpdateFieldActionType update;
    private final DeleteFieldActionType deletion;
    private final ChangePrimaryFieldActionType primaryChange;
    private final DistinctValues distinctValues;
    private final DuplicateFieldJobType duplication;
    private final Jobs jobs;

    FieldResource(
            Fields fields,
            CreateFieldActionType creation,
            UpdateFieldActionType update,
            DeleteFieldActionType deletion,
            ChangePrimaryFieldActionType primaryChange,
            DistinctValues distinctValues,
            DuplicateFieldJobType duplication,
            Jobs jobs) {
        this.fields = fields;
        this.creation = creation;
        this.update = update;
        this.deletion = deletion;
        this.primaryChange = primaryChange;
        this.distinctValues = distinctValues;
        this.duplication = duplication;
        this.jobs = jobs;
    }

    public record PrimaryFieldChange(@NotNull Long newPrimaryFieldId) {}

    public record FieldDuplication(boolean duplicateData) {}

    public record FieldValues(List<String> values) {}

    @Schema(
            anyOf = {FieldJson.class, FieldPreview.class},
            description = "The field, or with dry_run what the change would cost.")
    interface FieldOrPreview {}

    @GET
    @Path("table/{tableId}")
    public Uni<List<FieldJson>> listFields(@RestPath long tableId) {
        return fields.list(Caller.current(), new TableId(tableId));
    }

    @POST
    @Path("table/{tableId}")
    public Uni<FieldJson> createField(@RestPath long tableId, ObjectNode body) {
        return creation.perform(Caller.current(), new TableId(tableId), body);
    }

    @POST
    @Path("table/{tableId}/change-primary-field")
    public Uni<FieldJson> changePrimaryField(@RestPath long tableId, PrimaryFieldChange request) {
        return primaryChange.perform(Caller.current(), new TableId(tableId), new FieldId(request.newPrimaryFieldId()));
    }

    @GET
    @Path("{fieldId}")
    public Uni<FieldJson> getField(@RestPath long fieldId) {
        return fields.get(Caller.current(), new FieldId(fieldId));
    }

    @PATCH
    @Path("{fieldId}")
    @Produces(MediaType.APPLICATION_JSON)
    @APIResponseSchema(FieldOrPreview.class)
    @Parameter(name = "dry_run", in = ParameterIn.QUERY, schema = @Schema(implementation = Boolean.class))
    public Uni<Record> updateField(@RestPath long fieldId, ObjectNode body, HttpServerRequest request) {
        FieldId id = new FieldId(fieldId);
        return QueryParameters.strictFlag("dry_run", request.getParam("dry_run"))
                ? fields.preview(Caller.current(), id, body).map(Record.class::cast)
                : update.perform(Caller.current(), id, body).map(Record.class::cast);
    }

    @DELETE
    @Path("{fieldId}")
    @Parameter(name = "dry_run", in = ParameterIn.QUERY, schema = @Schema(implementation = Boolean.class))
    public Uni<DeletedField> deleteField(@RestPath long fieldId, HttpServerRequest request) {
        FieldId id = new FieldId(fieldId);
        return QueryParameters.strictFlag("dry_run", request.getParam("dry_run"))
                ? fields.previewDeletion(Caller.current(), id)
                : deletion.perform(Caller.current(), id);
    }

    @POST
    @Path("{fieldId}/duplicate/async")
    @ResponseStatus(202)
    @APIResponseSchema(value = JobJson.class, responseCode = "202")
    public Uni<JobJson> duplicateField(@RestPath long fieldId, FieldDuplication request) {
        Caller caller = Caller.current();
        FieldId id = new FieldId(fieldId);
        return duplication
                .admit(caller, id)
                .chain(() -> fields.get(caller, id))
                .chain(original -> jobs.submit(
                        caller,
                        duplication,
                        new DuplicateFieldJobType.Params(id, request.duplicateData()),
                        new DuplicateFieldJobType.Report(original, null)));
    }

    @GET
    @Path("{fieldId}/unique_row_values")
    public Uni<FieldValues> listDistinctValues(
            @RestPath long fieldId,
            @RestQuery @Nullable String limit,
            @RestQuery("split_comma_separated") @Nullable String split) {
        long most = QueryParameters.integer("limit", limit, 1, Limits.ROWS_PER_REQUEST)
                .orElse(DEFAULT_VALUES);
        return distinctValues
                .of(Caller.current(), new FieldId(fieldId), most, QueryParameters.flag(split))
                .map(FieldValues::new);
    }
}
