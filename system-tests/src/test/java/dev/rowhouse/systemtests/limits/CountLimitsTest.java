package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.roles.Access;
import dev.rowhouse.systemtests.tenants.NewTenant;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * How many workspaces, members, databases and tables there may be. Bare rows of the catalog stand in for most of them,
 * in a tenant that no other test checks or copies.
 */
class CountLimitsTest extends SystemTest {
    private static final LimitTest.Refusal EXCEEDED = new LimitTest.Refusal(400, "ERROR_LIMIT_EXCEEDED");

    private static NewTenant tenant;

    private Sql sql;
    private User ada;
    private Workspace workspace;

    @BeforeAll
    static void addTenant(Installation rowhouse) {
        tenant = NewTenant.addTo(rowhouse);
    }

    @BeforeEach
    void createWorkspace() {
        sql = tenant.sql(rowhouse);
        ada = User.signUp(tenant.api(anonymous), "Ada");
        workspace = ada.createWorkspace("Work");
    }

    @Test
    void workspacesOfAnAccount() {
        sql.execute("""
                with made as (insert into permissions.workspace (name, state) select n, 'LIVE' from generate_series(3, 1000) n returning id)
                insert into permissions.member (workspace_id, account_id, role, position, created_on)
                select id, ?, 'ADMIN', 1, now() from made""", Access.idOf(ada));

        LimitTest.takes(1, EXCEEDED, () -> ada.api().post("workspaces/", object("name", "More")));

        assertThat(ada.api().get("workspaces/").ok()).hasSize(1_000);
    }

    @Test
    void membersOfAWorkspace() {
        sql.execute("""
                with made as (
                    insert into permissions.account (email, name, language, password_hash)
                    select n || '@example.org', n, 'en', '' from generate_series(3, 10000) n returning id)
                insert into permissions.member (workspace_id, account_id, role, position, created_on)
                select ?, id, 'MEMBER', 1, now() from made""", workspace.id());

        LimitTest.takes(1, EXCEEDED, () -> {
            User guest = User.signUp(tenant.api(anonymous), "Bo");
            return Invitation.send(workspace, guest.email()).acceptAs(guest);
        });

        assertThat(ada.api().get("workspaces/").ok().requiredAt("/0/users")).hasSize(10_000);
    }

    @Test
    void databasesInAWorkspace() {
        Database first = workspace.createDatabase("First");
        String path = "applications/workspace/" + workspace.id() + "/";
        sql.execute("""
                insert into catalog.application (workspace_id, name, position, state, created_on)
                select ?, n, n, 'LIVE', now() from generate_series(3, 10000) n""", workspace.id());

        LimitTest.takes(1, EXCEEDED, () -> ada.api().post(path, object("name", "More", "type", "database")));

        assertRefused(Copies.startDuplicate(first));
        assertThat(ada.api().get(path).ok()).hasSize(10_000);
    }

    @Test
    void tablesInADatabase() {
        Database database = workspace.createDatabase("Base");
        Table first = database.createTable("First");
        Table trashed = database.createTable("Trashed");
        trashed.delete();
        sql.execute("""
                insert into catalog.user_table (application_id, name, position, state, version, default_order)
                select ?, n, n, 'LIVE', 1, '[]' from generate_series(3, 50000) n""", database.id());

        LimitTest.takes(1, EXCEEDED, () -> ada.api().post(database.tablesPath(), object("name", "More")));

        assertRefused(Copies.startDuplicate(first));
        ada.restore("table", trashed.id()).noContent();
        assertThat(ada.api().get(database.tablesPath()).ok()).hasSize(50_001);
    }

    private static void assertRefused(Copies.Job job) {
        assertThat(job.ended().required("error_code").asText()).isEqualTo(EXCEEDED.error());
    }
}
