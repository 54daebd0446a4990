package dev.rowhouse.permissions.team;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/workspaces/{workspaceId}/teams")
@Tag(name = "Teams")
public final class WorkspaceTeamsResource {
    private final Teams teams;

    WorkspaceTeamsResource(Teams teams) {
        this.teams = teams;
    }

    @GET
    public Uni<List<TeamJson>> listTeams(@RestPath long workspaceId) {
        return teams.list(Caller.current(), workspaceId);
    }

    @POST
    public Uni<TeamJson> createTeam(@RestPath long workspaceId, TeamResource.TeamName request) {
        return teams.create(Caller.current(), workspaceId, request.name());
    }
}
