package dev.rowhouse.schema.application;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/applications")
@Tag(name = "Applications")
public final class ApplicationResource {
    private final Applications applications;
    private final CreateApplicationActionType create;
    private final UpdateApplicationActionType update;
    private final OrderApplicationsActionType order;
    private final DeleteApplicationActionType delete;

    ApplicationResource(
            Applications applications,
            CreateApplicationActionType create,
            UpdateApplicationActionType update,
            OrderApplicationsActionType order,
            DeleteApplicationActionType delete) {
        this.applications = applications;
        this.create = create;
        this.update = update;
        this.order = order;
        this.delete = delete;
    }

    public record NewApplication(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
            @NotBlank String type) {}

    public record ApplicationUpdate(
            @Size(min = 1, max = Limits.NAME_LENGTH) @Nullable
            String name) {}

    public record ApplicationOrder(@NotNull List<@NotNull Long> applicationIds) {}

    @GET
    public Uni<List<ApplicationJson>> listAllApplications() {
        return applications.listAll(Caller.current());
    }

    @GET
    @Path("workspace/{workspaceId}")
    public Uni<List<ApplicationJson>> listApplications(@RestPath long workspaceId) {
        return applications.list(Caller.current(), workspaceId);
    }

    @POST
    @Path("workspace/{workspaceId}")
    public Uni<ApplicationJson> createApplication(@RestPath long workspaceId, NewApplication request) {
        if (!request.type().equals(ApplicationJson.TYPE)) {
            throw ErrorCode.ERROR_APPLICATION_TYPE_DOES_NOT_EXIST.because(
                    "The only type of application is \"database\".");
        }
        return create.perform(Caller.current(), workspaceId, request.name());
    }

    @POST
    @Path("workspace/{workspaceId}/order")
    public Uni<Void> orderApplications(@RestPath long workspaceId, ApplicationOrder request) {
        return order.perform(Caller.current(), workspaceId, request.applicationIds());
    }

    @GET
    @Path("{applicationId}")
    public Uni<ApplicationJson> getApplication(@RestPath long applicationId) {
        return applications.get(Caller.current(), applicationId);
    }

    @PATCH
    @Path("{applicationId}")
    public Uni<ApplicationJson> updateApplication(@RestPath long applicationId, ApplicationUpdate request) {
        return update.perform(Caller.current(), applicationId, Optional.ofNullable(request.name()));
    }

    @DELETE
    @Path("{applicationId}")
    public Uni<Void> deleteApplication(@RestPath long applicationId) {
        return delete.perform(Caller.current(), applicationId);
    }
}
