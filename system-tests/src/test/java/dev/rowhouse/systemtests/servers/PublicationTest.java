package dev.rowhouse.systemtests.servers;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Checkout;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Logical replication and change-data capture begin with a publication, here before the first migration. */
class PublicationTest extends SystemTest {
    private static final String WITHOUT_IDENTITY = """
            select oid::regclass from pg_class c
            where relkind = 'r' and relnamespace::regnamespace::text !~ '^(pg_|information_schema)'
                and relreplident <> 'f' and pg_get_replica_identity_index(oid) is null""";

    private NewTenant tenant;
    private Sql database;

    @BeforeEach
    void publishAnEmptyDatabase() {
        String id = "t" + UUID.randomUUID().toString().replace("-", "");
        tenant = new NewTenant(id, id + ".example");
        rowhouse.sql().execute("create database " + tenant.database());
        database = tenant.sql(rowhouse);
        database.execute("create publication everything for all tables");
    }

    @Test
    void everyTableHasAReplicaIdentity() {
        addTenant();
        Table table = User.signUp(tenant.api(anonymous), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things");
        Field code = table.addField("Code", "text");
        table.addField("Other", "link_row", "link_row_table_id", table.id());
        long row = table.createRow("Code", "007");
        code.change("type", "number");
        table.deleteRow(row);
        table.restore("row", row).noContent();

        assertThat(database.column("select 1 from pg_class where relname ~ '^lost_cells_'"))
                .isNotEmpty();
        assertThat(database.column(WITHOUT_IDENTITY)).isEmpty();
    }

    @Test
    void whatTheFirstReleaseStoredGetsThemToo() {
        String backup = Checkout.ROOT
                .resolve("system-tests/src/test/resources/released/0.1.0/backup.zip")
                .toString();
        rowhouse.launcher()
                .run("admin", "restore", backup, "--without-files", "--database-url=" + database.databaseUrl())
                .orThrow();

        assertThat(database.column("select 1 from pg_class where relname ~ '^lost_cells_'"))
                .isNotEmpty();
        assertThat(database.column(WITHOUT_IDENTITY)).isEmpty();
    }

    private void addTenant() {
        NewTenant.operator(rowhouse, "permissions-service")
                .post("tenants", object("id", tenant.id(), "domains", List.of()))
                .hasStatus(204);
    }
}
