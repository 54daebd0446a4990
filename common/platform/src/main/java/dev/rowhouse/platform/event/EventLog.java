package dev.rowhouse.platform.event;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Map;

/** Appends to the tenant's event log. Append after the write, and in its transaction. */
@Singleton
public record EventLog(Database database, WakeUps wakeUps) {
    public Uni<Void> append(Caller caller, Event event) {
        return database.execute(insert(caller, event)).invoke(this::announce).replaceWithVoid();
    }

    /**
     * The append as an {@code insert ... select}, for a statement that writes and appends at once. That statement adds
     * any {@code from} or {@code where}, and calls {@link #announce} afterwards.
     */
    public static Sql insert(Caller caller, Event event) {
        Cause cause = Cause.current().orElse(null);
        Scope place = requireNonNullElse(event.place(), Scope.ROOT);
        return Sql.of(
                """
        insert into platform.event (type, workspace_id, database_id, table_id, field_id,
            user_id, client_session_id, action_group_id, web_socket_id, action, params, replay, trash, details, rows,
                    source, cause, broadcast)
                select ?::text, ?::bigint, ?::bigint, ?::bigint, ?::bigint, ?::bigint, ?::text, ?::uuid, ?::uuid, ?, ?, ?, ?, ?, ?, ?, ?, ?""",
                event.type().key(),
                event.workspaceId(),
                place.databaseId(),
                place.tableId(),
                place.fieldId(),
                caller.userId(),
                caller.clientSessionId(),
                caller.actionGroupId(),
                caller.webSocketId(),
                Sql.json(cause == null ? event.action() : null),
                cause == null ? event.params() : Sql.NULL,
                Sql.json(cause == null ? null : Map.of("direction", cause.type(), "type", cause.actionType())),
                Sql.json(event.trash()),
                event.details(),
                event.rows(),
                EventSource.of(caller.actor()),
                Sql.json(cause),
                Sql.json(event.type().broadcast()));
    }

    public void announce() {
        String tenant = Tenant.current().id();
        database.afterCommit(() -> wakeUps.send(tenant));
    }
}
