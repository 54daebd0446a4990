package dev.rowhouse.schema.moving;

import jakarta.ws.rs.Path;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;

@Singleton
@Path("/api/workspaces/{workspaceId}")
@Tag(name = "Workspaces")
public final class MovingResource {
    private final Uploads uploads;
    private final ImportJobType imports;
    private final ExportJobType exports;

    MovingResource(Uploads uploads, ImportJobType imports, ExportJobType exports) {
        this.uploads = uploads;
        this.imports = imports;
        this.exports = exports;
    }

    /** @param applicationIds none for all the databases that the caller sees */
    public record WorkspaceExport(
            @Nullable @Size(max = Format.DATABASES) List<@NotNull Long> applicationIds, @Nullable Boolean onlyStructure) {}

    @POST
    @Path("import-file")
    @ResponseStatus(202)
    public Uni<JobJson> importWorkspace(@RestPath long workspaceId, HttpServerRequest request) {
        Caller caller = Caller.current();
        return imports.admit(caller, workspaceId)
                .chain(() -> uploads.receive(request, upload -> imports.submit(caller, workspaceId, upload)));
    }

    @POST
    @Path("export/async")
    @ResponseStatus(202)
    public Uni<JobJson> exportWorkspace(@RestPath long workspaceId, WorkspaceExport request) {
        return exports.submit(
                Caller.current(),
                new ExportJobType.Params(
                        workspaceId, requireNonNullElse(request.applicationIds(), List.of()), Boolean.TRUE.equals(request.onlyStructure())));
    }
}
