package dev.rowhouse.schema.operator;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.event.EventType;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.table.TablePurge;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestPath;

/** For {@code admin permanently-empty-database}: destroys a database's tables, those in the trash too, and keeps the database. */
@Singleton
@Path("/internal/operator/databases/{databaseId}")
public final class EmptyingResource {
    private static final int TABLES_PER_CALL = 200;

    private final Database database;
    private final TablePurge purge;
    private final EventLog events;

    EmptyingResource(Database database, TablePurge purge, EventLog events) {
        this.database = database;
        this.purge = purge;
        this.events = events;
    }

    /** @param condemned how many of the tables are out of reach, and wait to be dropped */
    public record Contents(String name, long workspaceId, long tables, long condemned) {}

    /** The event, with the number of tables that were condemned. */
    record Emptied(long applicationId, int tables) {
        enum Type implements EventType<Emptied> {
            APPLICATION_EMPTIED
        }
    }

    @GET
    public Uni<Contents> contents(@RestPath long databaseId) {
        Sql query = Sql.of("""
                select a.name, a.workspace_id, count(t.id), count(*) filter (where t.state = 'PURGING')
                from catalog.application a left join catalog.user_table t on t.application_id = a.id
                where a.id = ? and a.state = 'LIVE' group by a.id""", databaseId);
        return database.find(
                        query, row -> new Contents(row.getString(0), row.getLong(1), row.getLong(2), row.getLong(3)))
                .map(found -> found.orElseThrow(() -> Scope.missingDatabase(databaseId)));
    }

    /** Takes all the tables out of reach at once, so that nobody sees a link whose other end is gone. */
    @POST
    @Path("condemn")
    public Uni<Contents> condemn(@RestPath long databaseId) {
        return scopeOf(databaseId)
                .chain(scope -> database.transaction(() -> condemnTables(scope)))
                .onFailure(SqlFailures.is(SqlFailures.LOCK_NOT_AVAILABLE))
                .transform(failure -> ErrorCode.ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT.because(
                        "The database is being copied or backed up. Nothing was changed; try again later."))
                .chain(() -> contents(databaseId));
    }

    /** Drops some of the condemned tables. */
    @POST
    @Path("purge")
    public Uni<Contents> purge(@RestPath long databaseId) {
        Sql next = Sql.of(
                "select id from catalog.user_table where application_id = ? and state = 'PURGING' limit ?",
                databaseId,
                Sql.literal(TABLES_PER_CALL));
        return scopeOf(databaseId)
                .call(scope -> database.list(next, row -> row.getLong(0)).chain(ids -> purge.purge(scope, ids)))
                .chain(() -> contents(databaseId));
    }

    private Uni<Void> condemnTables(Scope scope) {
        long id = scope.databaseId();
        return Application.lock(scope)
                .chain(() -> database.execute(Sql.of("select catalog.require_not_being_copied(?)::text", id)))
                .chain(() -> database.execute(
                        Sql.of("update catalog.user_table set state = 'PURGING' where application_id = ?", id)))
                .chain(tables -> events.append(
                        PurgeLog.NOBODY,
                        Event.of(Emptied.Type.APPLICATION_EMPTIED, scope.workspaceId(), new Emptied(id, tables))
                                .in(scope)));
    }

    private Uni<Scope> scopeOf(long databaseId) {
        return contents(databaseId).map(contents -> Scope.database(contents.workspaceId(), databaseId));
    }
}
