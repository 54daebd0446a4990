package dev.rowhouse.actions.audit;

import dev.rowhouse.model.sql.Sql;
import io.vertx.sqlclient.Row;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** The values that a workspace's audit log can be narrowed by: all that occur in it. */
public record AuditChoices(List<Person> users, List<String> actionTypes) {

    /** Someone who is in the log, whether or not they are still a member. */
    @Schema(name = "AuditPerson")
    public record Person(long id, String name, String email) {
        static Person of(Row row) {
            return new Person(row.getLong(0), row.getString(1), row.getString(2));
        }
    }

    static Sql usersIn(long workspaceId) {
        return Sql.of(
                "select user_id, name, email from permissions.user_names where user_id in (?) order by name, user_id",
                distinct(Sql.of("user_id"), workspaceId));
    }

    static Sql actionTypesIn(long workspaceId) {
        return distinct(Sql.of("action_type"), workspaceId);
    }

    /** Hops along the column's index from one value to the next, so a long log takes no longer than a short one. */
    private static Sql distinct(Sql column, long workspaceId) {
        Sql least = Sql.of("select min(?) from actions.audit_entry where workspace_id = ?", column, workspaceId);
        return Sql.of("""
                with recursive found(value) as (
                    (?) union all select (? and ? > found.value) from found where value is not null)
                select value from found where value is not null""", least, least, column);
    }
}
