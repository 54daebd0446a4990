package dev.rowhouse.permissions.transfer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.chain.SubjectType;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.permissions.role.Assignment;
import dev.rowhouse.permissions.role.Subject;
import dev.rowhouse.permissions.workspace.Workspaces;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.transfer.ExportedAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives an imported database its roles, teams and row rules, while it is still a draft that nobody can see. */
@Singleton
@Path(ExportedAccess.IMPORT_PATH)
public final class AccessImportResource {
    private final Database database;
    private final Authoriser authoriser;
    private final Workspaces workspaces;
    private final AccessEpochs epochs;
    private final EventLog events;

    AccessImportResource(
            Database database, Authoriser authoriser, Workspaces workspaces, AccessEpochs epochs, EventLog events) {
        this.database = database;
        this.authoriser = authoriser;
        this.workspaces = workspaces;
        this.epochs = epochs;
        this.events = events;
    }

    private record Run(
            ExportedAccess.Import request,
            boolean byAdmin,
            MemberDirectory directory,
            ImportedTeams teams,
            AccessReport report) {}

    /** The body can be larger than a client's request, so it is read here and not held to those limits. */
    @POST
    public Uni<ExportedAccess.Outcome> importAccess(byte[] body) throws IOException {
        ExportedAccess.Import request = Json.MAPPER.readValue(body, ExportedAccess.Import.class);
        Caller caller = Caller.current();
        long workspaceId = request.draft().workspaceId();
        return database.transaction(() -> workspaces
                .lock(caller, workspaceId, Operation.CREATE_DATABASE)
                .chain(() -> authoriser.narrow(caller, Operation.ASSIGN_WORKSPACE_ROLE, workspaceId))
                .chain(allowed -> start(caller, request, allowed.contains(request.draft())))
                .chain(this::apply)
                .call(() -> epochs.raise(workspaceId)));
    }

    private Uni<Run> start(Caller caller, ExportedAccess.Import request, boolean byAdmin) {
        long workspaceId = request.draft().workspaceId();
        return MemberDirectory.of(database, workspaceId)
                .chain(directory -> ImportedTeams.in(database, workspaceId, event -> events.append(caller, event))
                        .map(teams -> new Run(request, byAdmin, directory, teams, new AccessReport(directory))));
    }

    private Uni<ExportedAccess.Outcome> apply(Run run) {
        Map<String, Long> teamIds = new LinkedHashMap<>();
        return Async.forEach(run.request().access().teams(), team -> importTeam(run, team, teamIds))
                .chain(() ->
                        Async.onWorker(() -> new AccessPlan(run.request(), run.directory(), teamIds, run.byAdmin())))
                .call(plan -> insert(plan.assignments()))
                .call(plan -> close(run, plan.closed().keySet()))
                .call(() -> insertRules(run))
                .map(plan -> run.report().with(plan, run.byAdmin()));
    }

    private static Uni<?> importTeam(Run run, ExportedAccess.Team team, Map<String, Long> teamIds) {
        Uni<Optional<ImportedTeams.ImportedTeam>> here = run.byAdmin()
                ? run.teams().withMembers(team.name(), run.directory().ids(team.members()))
                : Async.item(Optional.empty());
        return here.invoke(found -> found.ifPresentOrElse(
                known -> {
                    teamIds.put(team.name(), known.id());
                    run.report().addTeam(team.name(), known);
                },
                () -> run.report().addTeamLeftOut(team.name(), run.byAdmin())));
    }

    private Uni<?> close(Run run, Set<Scope> scopes) {
        if (scopes.isEmpty()) {
            return Async.done();
        }
        return run.teams()
                .ofEveryone(run.directory().ids(run.directory().byAddress().keySet()))
                .map(team -> new Subject(SubjectType.TEAM, team.id()))
                .chain(everyone -> insert(scopes.stream()
                        .map(scope -> new Assignment(everyone, scope, AssignedRole.NO_ACCESS))
                        .toList()));
    }

    private Uni<Integer> insert(List<Assignment> assignments) {
        List<ObjectNode> rows = assignments.stream()
                .map(each -> ((ObjectNode) Json.tree(each.scope()))
                        .put(
                                each.subject().type() == SubjectType.TEAM ? "team_id" : "account_id",
                                each.subject().id())
                        .put("role", each.role().name()))
                .toList();
        return database.execute(Sql.of("""
                insert into permissions.role_assignment (workspace_id, database_id, table_id, field_id, account_id, team_id, role, dormant)
                select workspace_id, database_id, table_id, field_id, account_id, team_id, role, false
                from jsonb_populate_recordset(null::permissions.role_assignment, ?) on conflict do nothing""", Sql.json(rows)));
    }

    private Uni<Integer> insertRules(Run run) {
        Scope draft = run.request().draft();
        List<ExportedAccess.Rule> rules = run.request().access().rowRules();
        rules.forEach(run.report()::addRule);
        return database.execute(Sql.of("""
                insert into permissions.row_rule (table_id, workspace_id, database_id, field_id, field_type, dormant)
                select table_id, ?, ?, field_id, field_type, false
                from jsonb_populate_recordset(null::permissions.row_rule, ?) on conflict do nothing""", draft.workspaceId(), draft.databaseId(), Sql.json(rules)));
    }
}
