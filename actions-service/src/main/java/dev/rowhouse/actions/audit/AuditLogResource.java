package dev.rowhouse.actions.audit;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.counter.DeltaCounter;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What has been done in a workspace, newest first. */
@Singleton
@Path("/api/workspaces")
@Tag(name = "History")
public final class AuditLogResource {

    /** Which index pays depends on the workspace and the filter's values. */
    private static final Sql SETTINGS = Sql.of("set local plan_cache_mode = force_custom_plan; set local jit = off");

    @Produces
    static final DeltaCounter COUNTER = new DeltaCounter("actions.audit_count", "workspace_id");

    private final Database database;
    private final EventFeed feed;
    private final Permissions permissions;
    private final SubjectNames names;

    AuditLogResource(Database database, EventFeed feed, Permissions permissions, SubjectNames names) {
        this.database = database;
        this.feed = feed;
        this.permissions = permissions;
        this.names = names;
    }

    @GET
    @Path("{workspaceId}/audit-log")
    public Uni<Page<AuditEntry>> listAuditLog(
            @RestPath long workspaceId,
            @RestQuery("user_id") @Nullable String userId,
            @RestQuery("action_type") @Nullable String actionType,
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            HttpServerRequest request) {
        Paging paging = new Paging(page, size, request);
        Sql filter = AuditFilter.of(userId, actionType, from, to);
        Sql entries = Sql.of("actions.audit_entry where workspace_id = ? and ?", workspaceId, filter);
        Sql total = filter.equals(Sql.TRUE)
                ? COUNTER.count(Sql.of("workspace_id = ?", workspaceId))
                : Sql.of("select count(*) from ?", entries);
        return admit(workspaceId)
                .chain(() -> database.snapshot(() -> read(entries, total, paging)))
                .chain(found -> names.addTo(found.results(), workspaceId)
                        .map(named -> new Page<>(paging, found.count(), named)));
    }

    @GET
    @Path("{workspaceId}/audit-log/filters")
    public Uni<AuditChoices> listAuditLogFilters(@RestPath long workspaceId) {
        return admit(workspaceId)
                .chain(() -> database.list(AuditChoices.usersIn(workspaceId), AuditChoices.Person::of))
                .chain(users -> database.list(AuditChoices.actionTypesIn(workspaceId), row -> row.getString(0))
                        .map(types -> new AuditChoices(users, types)));
    }

    private Uni<?> admit(long workspaceId) {
        return permissions
                .require(Caller.current(), Operation.READ_AUDIT_LOG, Scope.workspace(workspaceId))
                .call(feed::drain);
    }

    private Uni<Page<AuditEntry>> read(Sql entries, Sql total, Paging paging) {
        Sql page = Sql.of("""
                select id, occurred_on, user_id, name, action_type, command, subject::text
                from (select * from ? order by occurred_on desc, id desc offset ? limit ?) page
                left join permissions.user_names using (user_id) order by occurred_on desc, id desc""", entries, paging.offset(), (long) paging.size());
        return database.executeOnce(SETTINGS)
                .chain(() -> database.one(total, row -> row.getLong(0)))
                .chain(count -> database.list(page, AuditEntry::of).map(results -> new Page<>(paging, count, results)));
    }
}
