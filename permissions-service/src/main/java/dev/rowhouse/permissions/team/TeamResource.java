package dev.rowhouse.permissions.team;

import dev.rowhouse.model.Limits;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

@Singleton
@Path("/api/teams/{teamId}")
@Tag(name = "Teams")
public final class TeamResource {
    private final Teams teams;

    TeamResource(Teams teams) {
        this.teams = teams;
    }

    public record TeamName(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name) {}

    @PATCH
    public Uni<TeamJson> updateTeam(@RestPath long teamId, TeamName request) {
        return teams.rename(Caller.current(), teamId, request.name());
    }

    @DELETE
    public Uni<Void> deleteTeam(@RestPath long teamId) {
        return teams.delete(Caller.current(), teamId);
    }

    @PUT
    @Path("members/{userId}")
    public Uni<Void> addTeamMember(@RestPath long teamId, @RestPath long userId) {
        return teams.add(Caller.current(), teamId, userId);
    }

    @DELETE
    @Path("members/{userId}")
    public Uni<Void> removeTeamMember(@RestPath long teamId, @RestPath long userId) {
        return teams.remove(Caller.current(), teamId, userId);
    }
}
