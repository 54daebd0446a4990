package dev.rowhouse.permissions.chain;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.RealPostgres;
import dev.rowhouse.permissions.role.AssignedRole;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.permission.Scope;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Random roles, teams and token scopes: a narrowed listing must equal checking each item. */
@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class NarrowingTest extends ChainFixture {
    private static final int ROUNDS = 10;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1|" + ManagerChain.DEFAULT_ORDER, "2|role,token,core", "3|basic,role,member,token"})
    void narrowingEqualsChecking(long seed, String order) {
        Random random = new Random(seed);
        Standing member = newMember();
        List<Sql> subjects = List.of(
                Sql.of("?::bigint, null::bigint", member.actor().userId()), teamOf(member, "A"), teamOf(member, "B"));
        List<Scope> scopes = scopes();
        for (int round = 0; round < ROUNDS; round++) {
            assignAtRandom(random, subjects, scopes);

            assertNarrowingEqualsChecking(chain(order), member, scopes);
        }
        // A token asks the configured chain about its owner, one question at a time.
        assertNarrowingEqualsChecking(chain(order), tokenOf(member), scopes.subList(0, 8));
    }

    /** The workspace, and two databases of two tables of two fields. */
    private List<Scope> scopes() {
        List<Scope> scopes = new ArrayList<>(List.of(Scope.workspace(workspaceId)));
        for (long databaseId = 1; databaseId <= 2; databaseId++) {
            scopes.add(Scope.database(workspaceId, databaseId));
            for (long table = 2 * databaseId - 1; table <= 2 * databaseId; table++) {
                for (long field : List.of(0L, 2 * table - 1, 2 * table)) {
                    scopes.add(new Scope(workspaceId, databaseId, table, field));
                }
            }
        }
        return scopes;
    }

    private void assignAtRandom(Random random, List<Sql> subjects, List<Scope> scopes) {
        execute(Sql.of("delete from permissions.role_assignment where workspace_id = ?", workspaceId));
        for (int left = random.nextInt(16); left > 0; left--) {
            Scope scope = scopes.get(random.nextInt(scopes.size()));
            execute(Sql.of(
                    """
                    insert into permissions.role_assignment
                        (account_id, team_id, workspace_id, database_id, table_id, field_id, role, dormant)
                    values (?, ?, ?, ?, ?, ?, false) on conflict do nothing""",
                    subjects.get(random.nextInt(subjects.size())),
                    workspaceId,
                    scope.databaseId(),
                    scope.tableId(),
                    scope.fieldId(),
                    AssignedRole.values()[random.nextInt(AssignedRole.values().length)].name()));
        }
    }

    private Sql teamOf(Standing member, String name) {
        Sql create = Sql.of(
                "insert into permissions.team (workspace_id, name) values (?, ?) returning id", workspaceId, name);
        long team = run(() -> database.one(create, row -> row.getLong(0)));
        execute(Sql.of(
                "insert into permissions.team_member values (?, ?, ?)",
                team,
                member.actor().userId(),
                workspaceId));
        return Sql.of("null::bigint, ?::bigint", team);
    }

    private Standing tokenOf(Standing owner) {
        String scopes = """
                {"create": true, "read": [["table", 1]], "update": [["database", 1]], "delete": false}""";
        Sql create = Sql.of("""
                insert into permissions.api_token (account_id, workspace_id, name, key_hash, encrypted_key, generation, scopes)
                values (?, ?, 'Script', gen_random_uuid()::text, '', 1, ?) returning id""", owner.actor().userId(), workspaceId, scopes);
        ApiKey key = new ApiKey(run(() -> database.one(create, row -> row.getLong(0))), 1);
        return new Standing(Actor.withApiKey(owner.actor().userId(), key), workspaceId, owner.role(), false);
    }
}
