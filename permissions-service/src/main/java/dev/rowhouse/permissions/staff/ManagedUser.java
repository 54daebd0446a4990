package dev.rowhouse.permissions.staff;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An account as staff see it. */
public record ManagedUser(
        long id,
        String username,
        String name,
        List<JoinedWorkspace> workspaces,
        @Nullable Instant lastLogin,
        Instant dateJoined,
        @JsonProperty("is_active") boolean isActive,
        @JsonProperty("is_staff") boolean isStaff) {
    static final Sql SELECT = Sql.of("""
            select id, email, name, last_sign_in, created_on, active, staff, (
                select coalesce(json_agg(json_build_object('id', w.id, 'name', w.name, 'permissions', m.role) order by w.id), '[]')::text
                from permissions.member m join permissions.workspace w on w.id = m.workspace_id
                where m.account_id = account.id and w.state = 'LIVE')
            from permissions.account""");

    public record JoinedWorkspace(long id, String name, String permissions) {}

    static ManagedUser read(Row row) {
        OffsetDateTime lastSignIn = row.getOffsetDateTime(3);
        return new ManagedUser(
                row.getLong(0),
                row.getString(1),
                row.getString(2),
                List.of(Json.read(row.getString(7), JoinedWorkspace[].class)),
                lastSignIn == null ? null : lastSignIn.toInstant(),
                row.getOffsetDateTime(4).toInstant(),
                row.getBoolean(5),
                row.getBoolean(6));
    }
}
