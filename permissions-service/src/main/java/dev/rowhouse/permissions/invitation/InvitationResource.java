package dev.rowhouse.permissions.invitation;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.workspace.Membership;
import dev.rowhouse.permissions.workspace.PeopleListing;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Open;
import dev.rowhouse.platform.web.RequestJson;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.ByteArrayInputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirementsSet;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/workspaces/invitations")
@Tag(name = "Invitations")
public final class InvitationResource {
    private static final PeopleListing<SentInvitation> LISTING = new PeopleListing<>(
            invitation -> Stream.of(invitation.email(), invitation.message()),
            Map.of(
                    "email", Comparator.comparing(SentInvitation::email),
                    "message", Comparator.comparing(SentInvitation::message, String.CASE_INSENSITIVE_ORDER)));

    private final Invitations invitations;
    private final ReceivedInvitations received;

    InvitationResource(Invitations invitations, ReceivedInvitations received) {
        this.invitations = invitations;
        this.received = received;
    }

    /**
     * @param role the newcomer's role on the whole workspace
     * @param baseUrl the page that the link leads to
     */
    public record NewInvitation(
            @NotBlank @Email @Size(max = 254) String email,
            @Nullable Role permissions,

            @Schema(implementation = AssignedRole.class, nullable = true) @Nullable
            JsonNode role,

            @Size(max = Limits.TEAMS_PER_WORKSPACE) @Nullable
            List<@NotNull Long> teamIds,

            @Size(max = 250) @Nullable String message,
            @NotBlank @Size(max = 2_000) String baseUrl) {}

    public record InvitationUpdate(
            @Nullable Role permissions,

            @Schema(implementation = AssignedRole.class, nullable = true) @Nullable
            JsonNode role,

            @Size(max = Limits.TEAMS_PER_WORKSPACE) @Nullable
            List<@NotNull Long> teamIds) {}

    /** @param token the last part of the invitation's link */
    public record Acceptance(@Nullable String token) {}

    @POST
    @Path("workspace/{workspaceId}")
    public Uni<SentInvitation> invite(@RestPath long workspaceId, NewInvitation request) {
        return invitations.invite(Caller.current(), workspaceId, request);
    }

    @GET
    @Path("workspace/{workspaceId}")
    public Uni<List<SentInvitation>> listInvitations(
            @RestPath long workspaceId, @RestQuery @Nullable String search, @RestQuery @Nullable String sorts) {
        return invitations.list(Caller.current(), workspaceId).map(all -> LISTING.arrange(all, search, sorts));
    }

    @GET
    @Path("{invitationId}")
    public Uni<SentInvitation> getInvitation(@RestPath long invitationId) {
        return invitations.get(Caller.current(), invitationId);
    }

    @PATCH
    @Path("{invitationId}")
    public Uni<SentInvitation> updateInvitation(@RestPath long invitationId, InvitationUpdate request) {
        return invitations.update(Caller.current(), invitationId, request).map(SentInvitation::of);
    }

    @DELETE
    @Path("{invitationId}")
    public Uni<Void> withdrawInvitation(@RestPath long invitationId) {
        return invitations.withdraw(Caller.current(), invitationId);
    }

    @GET
    @Open
    @SecurityRequirementsSet({})
    @Path("token/{token}")
    public Uni<ReceivedInvitation> getInvitationByToken(@RestPath String token) {
        return received.preview(token);
    }

    /** The body is optional, and some HTTP clients call an empty one a form, so its type is not checked. */
    @POST
    @Path("{invitationId}/accept")
    @Consumes(MediaType.WILDCARD)
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Acceptance.class)))
    public Uni<Membership> acceptInvitation(@RestPath long invitationId, byte[] body) {
        String token =
                RequestJson.parse(new ByteArrayInputStream(body)).path("token").textValue();
        return received.accept(Caller.current(), invitationId, token);
    }

    @POST
    @Path("{invitationId}/reject")
    public Uni<Void> rejectInvitation(@RestPath long invitationId) {
        return received.reject(Caller.current(), invitationId);
    }
}
