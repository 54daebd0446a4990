package dev.rowhouse.permissions.transfer;

import static dev.rowhouse.permissions.team.TeamEvent.Type.TEAM_CREATED;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.team.TeamEvent;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import io.smallrye.mutiny.Uni;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds or makes the teams of one import, under the workspace's lock. Nobody is ever added to a team that exists, since
 * that would give them its roles elsewhere.
 */
final class ImportedTeams {
    private static final String EVERYONE = "All members";

    private final Database database;
    private final long workspaceId;
    private final Function<Event, Uni<Void>> log;
    private final Map<String, ImportedTeam> byName = new HashMap<>();

    record ImportedTeam(long id, String name, Set<Long> members, boolean takesEveryone) {}

    private ImportedTeams(
            Database database, long workspaceId, Function<Event, Uni<Void>> log, List<ImportedTeam> teams) {
        this.database = database;
        this.workspaceId = workspaceId;
        this.log = log;
        teams.forEach(team -> byName.put(team.name(), team));
    }

    static Uni<ImportedTeams> in(Database database, long workspaceId, Function<Event, Uni<Void>> log) {
        Sql teams = Sql.of("""
                select id, name, array(select account_id from permissions.team_member where team_id = team.id), takes_everyone
                from permissions.team where workspace_id = ?""", workspaceId);
        return database.list(
                        teams,
                        row -> new ImportedTeam(
                                row.getLong(0), row.getString(1), Set.of(row.getArrayOfLongs(2)), row.getBoolean(3)))
                .map(all -> new ImportedTeams(database, workspaceId, log, all));
    }

    /** One with just these members, under this name or a numbered one. Empty if the workspace has no room for it. */
    Uni<Optional<ImportedTeam>> withMembers(String name, Set<Long> members) {
        String chosen =
                firstName(name, team -> !team.takesEveryone() && team.members().equals(members));
        if (byName.containsKey(chosen) || byName.size() >= Limits.TEAMS_PER_WORKSPACE) {
            return Async.item(Optional.ofNullable(byName.get(chosen)));
        }
        return create(chosen, members, false).map(Optional::of);
    }

    /** One that has all the members, and takes in those to come. */
    Uni<ImportedTeam> ofEveryone(Set<Long> members) {
        return byName.values().stream()
                .filter(team -> team.takesEveryone() && team.members().equals(members))
                .min(Comparator.comparingLong(ImportedTeam::id))
                .map(Async::item)
                .orElseGet(() -> create(firstName(EVERYONE, team -> false), members, true));
    }

    /** The first that is free, or whose team fits. */
    private String firstName(String name, Predicate<ImportedTeam> fits) {
        String candidate = name;
        for (int number = 2; byName.containsKey(candidate) && !fits.test(byName.get(candidate)); number++) {
            String ending = " " + number;
            int kept = Math.min(name.codePointCount(0, name.length()), Limits.NAME_LENGTH - ending.length());
            candidate = name.substring(0, name.offsetByCodePoints(0, kept)) + ending;
        }
        return candidate;
    }

    private Uni<ImportedTeam> create(String name, Set<Long> members, boolean takesEveryone) {
        Sql insert = Sql.of("""
                with made as (insert into permissions.team (workspace_id, name, takes_everyone) values (?, ?, ?) returning id, workspace_id),
                joined as (
                    insert into permissions.team_member (team_id, account_id, workspace_id)
                    select id, account_id, workspace_id from made, unnest(?) account_id)
                select id from made""", workspaceId, name, takesEveryone, Sql.ids(members));
        return database.one(insert, row -> new ImportedTeam(row.getLong(0), name, members, takesEveryone))
                .invoke(team -> byName.put(name, team))
                .call(team -> log.apply(Event.of(TEAM_CREATED, workspaceId, new TeamEvent(team.id(), name, null))));
    }
}
