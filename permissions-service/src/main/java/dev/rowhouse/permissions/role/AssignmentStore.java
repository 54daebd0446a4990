package dev.rowhouse.permissions.role;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads and writes role assignments. A writer holds the workspace's lock, and raises its access epoch. */
@Singleton
public record AssignmentStore(Database database) {
    private static final Sql COLUMNS =
            Sql.of("account_id, team_id, workspace_id, database_id, table_id, field_id, role");

    /** The user's assignments, and those of their teams. */
    public Uni<List<Assignment>> reaching(long workspaceId, long userId) {
        return reaching(workspaceId, userId, Sql.of("not dormant"));
    }

    /** The same on the parts of snapshots, where they rest until one is restored. */
    Uni<List<Assignment>> inSnapshots(long workspaceId, long userId) {
        return reaching(workspaceId, userId, Sql.of("dormant"));
    }

    private Uni<List<Assignment>> reaching(long workspaceId, long userId, Sql condition) {
        return database.list(
                Sql.of("""
                select ? from permissions.role_assignment where account_id = ? and workspace_id = ? and ?
                union all
                select ? from permissions.role_assignment where ? and team_id in (
                    select team_id from permissions.team_member where account_id = ? and workspace_id = ?)""", COLUMNS, userId, workspaceId, condition, COLUMNS, condition, userId, workspaceId),
                AssignmentStore::read);
    }

    /** By scope, then users before teams. Not by age, which undo does not bring back. */
    Uni<List<Assignment>> within(long workspaceId, ObjectScope level, Selection selection) {
        return database.list(
                Sql.of(
                        """
                select ? from permissions.role_assignment
                where workspace_id = ? and not dormant and sign(database_id) + sign(table_id) + sign(field_id) = ? and ?
                order by database_id, table_id, field_id, account_id, team_id""",
                        COLUMNS,
                        workspaceId,
                        Sql.literal(HeldRoles.LEVELS.indexOf(level)),
                        selection.condition(new ScopeColumns("database_id", "table_id", "field_id"))),
                AssignmentStore::read);
    }

    Uni<Long> count(long workspaceId) {
        return database.one(
                Sql.of(
                        "select count(*) from permissions.role_assignment where workspace_id = ? and not dormant",
                        workspaceId),
                row -> row.getLong(0));
    }

    Uni<Optional<AssignedRole>> find(Subject subject, Scope scope) {
        return database.find(
                Sql.of(
                        """
                select role from permissions.role_assignment
                where ? = ? and (workspace_id, database_id, table_id, field_id) = (?, ?, ?, ?)""",
                        subject.column(),
                        subject.id(),
                        scope.workspaceId(),
                        scope.databaseId(),
                        scope.tableId(),
                        scope.fieldId()),
                row -> AssignedRole.valueOf(row.getString(0)));
    }

    /** Sets or removes the role, on the scope and on its counterparts in snapshots. */
    Uni<Integer> put(Subject subject, Scope scope, @Nullable AssignedRole role) {
        Sql targets = SnapshotAccess.withCounterparts(scope);
        if (role == null) {
            return database.execute(Sql.of("""
                    delete from permissions.role_assignment where ? = ? and (workspace_id, database_id, table_id, field_id)
                        in (select workspace_id, database_id, table_id, field_id from (?) target)""", subject.column(), subject.id(), targets));
        }
        return database.execute(Sql.of("""
                insert into permissions.role_assignment (?, role, workspace_id, database_id, table_id, field_id, dormant)
                select ?::bigint, ?::text, target.* from (?) target
                on conflict (workspace_id, database_id, table_id, field_id, coalesce(account_id, 0), coalesce(team_id, 0))
                do update set role = excluded.role""", subject.column(), subject.id(), role.name(), targets));
    }

    private static Assignment read(Row row) {
        Subject subject = row.getLong(0) == null
                ? new Subject(SubjectType.TEAM, row.getLong(1))
                : new Subject(SubjectType.USER, row.getLong(0));
        Scope scope = new Scope(row.getLong(2), row.getLong(3), row.getLong(4), row.getLong(5));
        return new Assignment(subject, scope, AssignedRole.valueOf(row.getString(6)));
    }
}
