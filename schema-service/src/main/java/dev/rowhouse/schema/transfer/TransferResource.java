package dev.rowhouse.schema.transfer;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.files.upload.UploadBody;
import dev.rowhouse.files.upload.Uploads;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.job.JobJson;
import dev.rowhouse.schema.archive.ExportFormat;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/workspaces/{workspaceId}")
@Tag(name = "Workspaces")
public final class TransferResource {
    private final Uploads uploads;
    private final ImportApplicationsJobType imports;
    private final ExportApplicationsJobType exports;

    TransferResource(Uploads uploads, ImportApplicationsJobType imports, ExportApplicationsJobType exports) {
        this.uploads = uploads;
        this.imports = imports;
        this.exports = exports;
    }

    /** @param applicationIds none for all the databases that the caller sees */
    public record WorkspaceExport(
            @Nullable @Size(max = ExportFormat.DATABASES) List<@NotNull Long> applicationIds,
            @Nullable Boolean onlyStructure) {}

    @POST
    @Path("import-file")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.MULTIPART_FORM_DATA,
                            schema = @Schema(implementation = UploadBody.class)))
    @ResponseStatus(202)
    @APIResponseSchema(value = JobJson.class, responseCode = "202")
    public Uni<JobJson> importWorkspace(@RestPath long workspaceId, HttpServerRequest request) {
        Caller caller = Caller.current();
        return imports.admit(caller, workspaceId)
                .chain(() -> uploads.receive(request, upload -> imports.submit(caller, workspaceId, upload)));
    }

    @POST
    @Path("export/async")
    @ResponseStatus(202)
    @APIResponseSchema(value = JobJson.class, responseCode = "202")
    public Uni<JobJson> exportWorkspace(@RestPath long workspaceId, WorkspaceExport request) {
        return exports.submit(
                Caller.current(),
                workspaceId,
                requireNonNullElse(request.applicationIds(), List.of()),
                Boolean.TRUE.equals(request.onlyStructure()));
    }
}
