package dev.rowhouse.permissions.team;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.user.EntityWithId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;

@Entity
@Table(schema = "permissions", name = "team")
public class Team extends EntityWithId {
    public long workspaceId;

    public String name;

    public static RowhouseException missing(long id) {
        return ErrorCode.ERROR_TEAM_DOES_NOT_EXIST.because("Team " + id + " does not exist.");
    }
}
