package dev.rowhouse.permissions.transfer;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.role.Assignment;
import dev.rowhouse.permissions.role.AssignmentStore;
import dev.rowhouse.permissions.role.HeldRoles;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.transfer.ExportedAccess;
import dev.rowhouse.platform.transfer.ExportedAccess.Level;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says, for an export, who may do what in a database, as far as the caller may know. */
@Singleton
@Path(ExportedAccess.EXPORT_PATH)
public final class AccessExportResource {
    private static final ExportedAccess.Role OTHERS_UNKNOWN =
            new ExportedAccess.Role(Level.DATABASE, 0, 0, null, null, AssignedRole.NO_ACCESS.name());

    private final Database database;
    private final Authoriser authoriser;
    private final AssignmentStore assignments;

    AccessExportResource(Database database, Authoriser authoriser, AssignmentStore assignments) {
        this.database = database;
        this.authoriser = authoriser;
        this.assignments = assignments;
    }

    @POST
    public Uni<ExportedAccess> exportAccess(Scope exported) {
        Caller caller = Caller.current();
        return database.snapshot(() -> authoriser
                .require(caller, Operation.EXPORT_WORKSPACE, Scope.workspace(exported.workspaceId()))
                .chain(grant -> authoriser
                        .narrow(caller, Operation.ASSIGN_WORKSPACE_ROLE, exported.workspaceId())
                        .chain(allowed -> allowed.contains(exported)
                                ? whole(exported)
                                : own(caller, exported, grant.visibility()))));
    }

    private Uni<ExportedAccess> whole(Scope exported) {
        Sql relevant = Sql.of(
                "a.workspace_id = ? and a.database_id in (0, ?) and not a.dormant",
                exported.workspaceId(),
                exported.databaseId());
        // What is closed to a team of everyone is closed to people who cannot be named yet.
        Sql roles = Sql.of("""
                select a.database_id, a.table_id, a.field_id, account.email, team.name, a.role
                from permissions.role_assignment a
                left join permissions.account on account.id = a.account_id
                left join permissions.team on team.id = a.team_id and not (takes_everyone and a.role = 'NO_ACCESS')
                where ?
                union
                select a.database_id, a.table_id, a.field_id, null, null, a.role
                from permissions.role_assignment a join permissions.team on team.id = a.team_id and takes_everyone
                where ? order by 1, 2, 3, 4, 5""", relevant, relevant);
        Sql teams = Sql.of("""
                select name, array(select email from permissions.team_member join permissions.account on account.id = account_id
                    where team_id = team.id order by email)
                from permissions.team where id in (
                    select team_id from permissions.role_assignment a where ? and not (takes_everyone and a.role = 'NO_ACCESS'))
                order by id""", relevant);
        Sql rules = Sql.of(
                "select table_id, field_id, field_type from permissions.row_rule where workspace_id = ? and database_id = ? order by 1",
                exported.workspaceId(),
                exported.databaseId());
        return database.list(roles, row -> readRole(exported.workspaceId(), row))
                .chain(allRoles -> database.list(teams, AccessExportResource::readTeam)
                        .chain(allTeams -> database.list(rules, AccessExportResource::readRule)
                                .map(allRules -> new ExportedAccess(allRoles, allTeams, allRules))));
    }

    private static ExportedAccess.Role readRole(long workspaceId, Row row) {
        Scope scope = new Scope(workspaceId, row.getLong(0), row.getLong(1), row.getLong(2));
        return role(scope, row.getString(3), row.getString(4), row.getString(5));
    }

    private static ExportedAccess.Team readTeam(Row row) {
        return new ExportedAccess.Team(row.getString(0), List.of(row.getArrayOfStrings(1)));
    }

    private static ExportedAccess.Rule readRule(Row row) {
        return new ExportedAccess.Rule(row.getLong(0), row.getLong(1), row.getString(2));
    }

    /** The same whatever others' roles are, so it does not even tell that something is kept from someone. */
    private Uni<ExportedAccess> own(Caller caller, Scope exported, Visibility visibility) {
        Sql address = Sql.of("select email from permissions.account where id = ?", caller.userId());
        return database.one(address, row -> row.getString(0))
                .chain(email -> assignments
                        .reaching(exported.workspaceId(), caller.userId())
                        .map(reaching -> ownRoles(email, exported, reaching, visibility)))
                .map(roles -> new ExportedAccess(roles, List.of(), List.of()));
    }

    private static List<ExportedAccess.Role> ownRoles(
            String email, Scope exported, List<Assignment> reaching, Visibility visibility) {
        HeldRoles held = new HeldRoles(reaching);
        Stream<Scope> within = reaching.stream()
                .map(Assignment::scope)
                .filter(scope -> scope.databaseId() == exported.databaseId() && visibility.sees(scope));
        Stream<ExportedAccess.Role> own = Stream.concat(Stream.of(exported), within)
                .distinct()
                .map(scope -> role(scope, email, null, roleOn(held, scope).name()));
        return Stream.concat(Stream.of(OTHERS_UNKNOWN), own).toList();
    }

    private static AssignedRole roleOn(HeldRoles held, Scope scope) {
        return held.nearest(scope, scope.level()).orElse(AssignedRole.BUILDER);
    }

    private static ExportedAccess.Role role(Scope scope, @Nullable String user, @Nullable String team, String role) {
        Level level = switch (scope.level()) {
            case FIELD -> Level.FIELD;
            case TABLE -> Level.TABLE;
            case APPLICATION -> Level.DATABASE;
            default -> Level.WORKSPACE;
        };
        return new ExportedAccess.Role(level, scope.tableId(), scope.fieldId(), user, team, role);
    }
}
