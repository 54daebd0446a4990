package dev.rowhouse.permissions.role;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.SubjectType;

/** A user or a team, which roles are assigned to. */
public record Subject(SubjectType type, long id) {
    /** Its column in {@code role_assignment}. */
    Sql column() {
        return Sql.of(type == SubjectType.TEAM ? "team_id" : "account_id");
    }
}
