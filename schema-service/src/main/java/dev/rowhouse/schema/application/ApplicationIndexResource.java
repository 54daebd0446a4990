package dev.rowhouse.schema.application;

import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.ApplicationSummary;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.Application;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** For trash-service: which databases a workspace has, the trashed ones included, and the purge of them all. */
@Singleton
@Path("/internal/applications")
public final class ApplicationIndexResource {
    private final Database database;
    private final ApplicationPurge purge;

    ApplicationIndexResource(Database database, ApplicationPurge purge) {
        this.database = database;
        this.purge = purge;
    }

    @POST
    @Path("summaries")
    public Uni<List<ApplicationSummary>> summaries(ApplicationSummary.Query query) {
        return database.snapshot(() -> Application.<Application>list(
                        "(workspaceId in ?1 or id in ?2) and state in (LIVE, TRASHED) order by position, id",
                        query.workspaceIds(),
                        query.ids()))
                .map(all -> all.stream()
                        .map(one -> new ApplicationSummary(
                                one.id,
                                one.workspaceId,
                                one.name,
                                ApplicationJson.TYPE,
                                one.state == TrashState.TRASHED))
                        .toList());
    }

    /** One step in purging the databases of a condemned workspace. Gives whether none is left. */
    @POST
    @Path("purge")
    public Uni<Boolean> purgeWorkspace(Scope workspace) {
        return purge.stepInWorkspace(workspace.workspaceId());
    }
}
