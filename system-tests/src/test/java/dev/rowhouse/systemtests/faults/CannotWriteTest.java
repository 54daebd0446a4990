package dev.rowhouse.systemtests.faults;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CannotWriteTest extends SystemTest {
    private NewTenant tenant;
    private Table table;

    @BeforeEach
    void createTable() {
        tenant = NewTenant.addTo(rowhouse);
        table = User.signUp(tenant.api(anonymous), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", "one", "two");
        table.updateRow(1, "Name", "edited");
        table.deleteRow(2);
    }

    @Test
    void aReadOnlyPostgresServesReadsAndRefusesWrites() {
        setReadOnly(true);
        assertWritesAreRefused("read-only");
        setReadOnly(false);
        assertUnharmed();
    }

    /** A small file system needs root, so a trigger fails as Postgres does, at the last write of every change. */
    @Test
    void aFullDiskRefusesWrites() {
        Sql sql = tenant.sql(rowhouse);
        sql.execute(
                "create function public.no_room() returns trigger language plpgsql as 'begin raise disk_full; end'");
        sql.execute("create trigger no_room after insert on platform.event execute function public.no_room()");
        assertWritesAreRefused("disk is full");
        sql.execute("drop function public.no_room cascade");
        assertUnharmed();
    }

    private void setReadOnly(boolean readOnly) {
        rowhouse.sql()
                .execute("alter database " + tenant.database() + " set default_transaction_read_only = " + readOnly);
        rowhouse.sql()
                .execute(
                        "select pg_terminate_backend(pid, 10000) from pg_stat_activity where datname = ?",
                        tenant.database());
    }

    private void assertWritesAreRefused(String cause) {
        User user = table.user();
        List<Supplier<Reply>> writes = List.of(
                () -> table.rowsApi().post("", object("Name", "new")),
                () -> table.rowsApi().delete("1/"),
                () -> table.restore("row", 2),
                () -> user.api().post(table.fieldsPath(), object("name", "More", "type", "text")),
                () -> user.api().post("workspaces/", object("name", "More")),
                () -> user.api().patch("user/undo/", object("scopes", object("table", table.id()))));
        for (Supplier<Reply> write : writes) {
            // The first try may meet a connection that has just been ended.
            await().atMost(Installation.PATIENCE).until(() -> refusalOf(write.get()), detail -> detail.contains(cause));
        }
        assertThat(Outage.whenServed(table::names)).containsExactly("edited");
    }

    private static String refusalOf(Reply reply) {
        String detail =
                reply.fails(503, "ERROR_SERVICE_UNAVAILABLE").required("detail").asText();
        assertThat(reply.header("Retry-After")).isNotNull();
        return detail;
    }

    private void assertUnharmed() {
        assertThat(Outage.whenServed(table::fields)).hasSize(1);
        Outage.whenServed(table::undo).did("delete_row");
        table.undo().did("update_rows");
        assertThat(table.names()).containsExactly("one", "two");
        assertThat(tenant.check(rowhouse).orThrow()).contains("Nothing is wrong.");
    }
}
