package dev.rowhouse.permissions.chain;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Check;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.GroupCheck;
import dev.rowhouse.platform.permission.Narrowed;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Where the other services ask. */
@Singleton
@Path("/internal/permissions")
public final class CheckResource {
    private final Authoriser authoriser;

    CheckResource(Authoriser authoriser) {
        this.authoriser = authoriser;
    }

    @POST
    @Path("check")
    public Uni<Grant> check(Check check) {
        return authoriser.require(Caller.current(), check.operation(), check.scope());
    }

    @POST
    @Path("check-each")
    public Uni<List<GroupCheck.Answer>> checkEach(GroupCheck check) {
        return authoriser.grantEach(check);
    }

    @POST
    @Path("narrow")
    public Uni<Narrowed> narrow(Check check) {
        return authoriser
                .narrow(Caller.current(), check.operation(), check.scope().workspaceId())
                .map(Narrowed::new);
    }

    @POST
    @Path("workspaces")
    public Uni<List<WorkspaceSummary>> workspacesAllowing(Check check) {
        return authoriser.workspacesAllowing(Caller.current(), check.operation());
    }
}
