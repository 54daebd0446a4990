package dev.rowhouse.permissions.invitation;

import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Singleton
@Path("/api/user/dashboard")
@Tag(name = "User")
public final class DashboardResource {
    private final ReceivedInvitations inbox;

    DashboardResource(ReceivedInvitations inbox) {
        this.inbox = inbox;
    }

    public record Dashboard(List<ReceivedInvitation> workspaceInvitations) {}

    @GET
    public Uni<Dashboard> getDashboard() {
        return inbox.list(Caller.current()).map(Dashboard::new);
    }
}
