package dev.rowhouse.permissions.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.Client;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Narrowed;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.ScopeColumns;
import dev.rowhouse.platform.permission.Selection;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;

/** Gives a test a workspace in the real database, and a way to ask any chain about it. */
abstract class ChainFixture {
    @Inject
    @All
    List<PermissionManager> managers;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    long workspaceId;

    @BeforeEach
    void createWorkspace() {
        workspaceId = Client.signUp().createWorkspace();
    }

    ManagerChain chain(String order) {
        return new ManagerChain(managers, List.of(order.split(",")));
    }

    Standing newMember() {
        long userId = Client.signUp().userId();
        execute(Sql.of("""
                insert into permissions.member (workspace_id, account_id, role, position, created_on)
                values (?, ?, 'MEMBER', 1, now())""", workspaceId, userId));
        return new Standing(Actor.unattended(userId), workspaceId, Role.MEMBER, false);
    }

    <T> T run(Supplier<Uni<T>> work) {
        return tenants.run(Tenant.DEFAULT, work).await().indefinitely();
    }

    void execute(Sql sql) {
        run(() -> database.execute(sql));
    }

    /** Asserts for every operation that narrowing, as a predicate and in a query, selects what checking allows. */
    void assertNarrowingEqualsChecking(ManagerChain chain, Standing standing, List<Scope> scopes) {
        List<Operation> operations = List.of(Operation.values());
        List<Selection> narrowed = run(() -> chain.narrow(standing, operations));
        List<Question> questions = operations.stream()
                .flatMap(operation -> scopes.stream().map(scope -> standing.asks(operation, scope)))
                .toList();
        Iterator<ManagerChain.Verdict> verdicts =
                run(() -> chain.decide(questions)).iterator();
        Map<Selection, List<Scope>> listed = new HashMap<>();
        for (int i = 0; i < operations.size(); i++) {
            List<Scope> allowed =
                    scopes.stream().filter(scope -> verdicts.next().allowed()).toList();
            Selection received = Json.read(Json.write(new Narrowed(narrowed.get(i))), Narrowed.class)
                    .allowed();

            assertThat(scopes.stream().filter(received::contains).toList())
                    .as("%s", operations.get(i))
                    .isEqualTo(allowed);
            assertThat(listed.computeIfAbsent(received, selection -> query(selection, scopes)))
                    .as("%s in SQL", operations.get(i))
                    .isEqualTo(allowed);
        }
    }

    private List<Scope> query(Selection selection, List<Scope> scopes) {
        Sql listing = Sql.of(
                """
                select place from rows from (jsonb_to_recordset(?) as (database_id bigint, table_id bigint, field_id bigint))
                    with ordinality item(database_id, table_id, field_id, place)
                where ? order by place""", Sql.json(scopes), selection.condition(new ScopeColumns("database_id", "table_id", "field_id")));
        return run(() -> database.list(listing, row -> scopes.get(row.getInteger(0) - 1)));
    }
}
