package dev.rowhouse.permissions.workspace;

import dev.rowhouse.model.Limits;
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
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/workspaces")
@Tag(name = "Workspaces")
public final class WorkspaceResource {
    private final Workspaces workspaces;
    private final Members members;
    private final CreateWorkspaceActionType create;
    private final UpdateWorkspaceActionType update;
    private final OrderWorkspacesActionType order;
    private final DeleteWorkspaceActionType delete;

    WorkspaceResource(
            Workspaces workspaces,
            Members members,
            CreateWorkspaceActionType create,
            UpdateWorkspaceActionType update,
            OrderWorkspacesActionType order,
            DeleteWorkspaceActionType delete) {
        this.workspaces = workspaces;
        this.members = members;
        this.create = create;
        this.update = update;
        this.order = order;
        this.delete = delete;
    }

    public record NewWorkspace(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name) {}

    public record WorkspaceUpdate(
            @Size(min = 1, max = Limits.NAME_LENGTH) @Nullable
            String name) {}

    public record WorkspaceOrder(@NotNull List<@NotNull Long> workspaces) {}

    public record WorkspaceName(long id, String name) {}

    @GET
    public Uni<List<Membership>> listWorkspaces() {
        return workspaces.list(Caller.current());
    }

    @POST
    public Uni<Membership> createWorkspace(NewWorkspace request) {
        return create.perform(Caller.current(), request.name());
    }

    @POST
    @Path("order")
    public Uni<Void> orderWorkspaces(WorkspaceOrder request) {
        return order.perform(Caller.current(), request.workspaces());
    }

    @PATCH
    @Path("{workspaceId}")
    public Uni<WorkspaceName> updateWorkspace(@RestPath long workspaceId, WorkspaceUpdate request) {
        return update.perform(Caller.current(), workspaceId, request.name())
                .map(workspace -> new WorkspaceName(workspace.id, workspace.name));
    }

    @DELETE
    @Path("{workspaceId}")
    public Uni<Void> deleteWorkspace(@RestPath long workspaceId) {
        return delete.perform(Caller.current(), workspaceId);
    }

    @POST
    @Path("{workspaceId}/leave")
    public Uni<Void> leaveWorkspace(@RestPath long workspaceId) {
        return members.leave(Caller.current(), workspaceId);
    }
}
