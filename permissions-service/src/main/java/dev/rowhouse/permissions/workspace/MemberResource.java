package dev.rowhouse.permissions.workspace;

import dev.rowhouse.permissions.chain.Role;
import dev.rowhouse.permissions.workspace.Membership.WorkspaceUser;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/workspaces/users")
@Tag(name = "Workspaces")
public final class MemberResource {
    private static final PeopleListing<WorkspaceUser> LISTING = new PeopleListing<>(
            user -> Stream.of(user.name(), user.email()),
            Map.of(
                    "name", Comparator.comparing(WorkspaceUser::name, String.CASE_INSENSITIVE_ORDER),
                    "email", Comparator.comparing(WorkspaceUser::email),
                    "role", Comparator.comparing(WorkspaceUser::permissions)));

    private final Members members;

    MemberResource(Members members) {
        this.members = members;
    }

    public record MemberUpdate(@Nullable Role permissions) {}

    @GET
    @Path("workspace/{workspaceId}")
    public Uni<List<WorkspaceUser>> listMembers(
            @RestPath long workspaceId, @RestQuery @Nullable String search, @RestQuery @Nullable String sorts) {
        return members.list(Caller.current(), workspaceId).map(all -> LISTING.arrange(all, search, sorts));
    }

    @PATCH
    @Path("{memberId}")
    public Uni<WorkspaceUser> updateMember(@RestPath long memberId, MemberUpdate request) {
        return members.update(Caller.current(), memberId, request.permissions());
    }

    @DELETE
    @Path("{memberId}")
    public Uni<Void> removeMember(@RestPath long memberId) {
        return members.remove(Caller.current(), memberId);
    }
}
