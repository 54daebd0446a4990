package dev.rowhouse.systemtests.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Launcher;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** In a tenant of its own, since it leaves it in ruins. */
class CheckTest extends SystemTest {
    private final List<String> expected = new ArrayList<>();
    private Database database;
    private Sql sql;

    @Test
    void aSoundTenantPassesAndEachKindOfDamageIsNamed() {
        NewTenant tenant = NewTenant.addTo(rowhouse);
        sql = tenant.sql(rowhouse);
        database = User.signUp(tenant.api(anonymous), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base");
        Table things = database.createTable("Things", "a", "b", "c", "d", "e", "f");
        Table other = database.createTable("Other", "x");
        Field link = things.addField("Other", "link_row", "link_row_table_id", other.id());
        things.addField("Former", "link_row", "link_row_table_id", other.id()).delete();
        Field deleted = things.addField("Deleted", "text");
        deleted.delete();
        things.deleteRow(1);
        things.deleteRows(2, 3);
        database.createTable("Deleted").delete();
        assertThat(tenant.check(rowhouse).orThrow()).contains("Nothing is wrong.");

        database.workspace().trash();
        damageStructure(things, link);
        damageRowsAndTrash(things, other, deleted);
        damageBackgroundWork();

        Launcher.Result result = tenant.check(rowhouse);
        assertThat(result.output()).contains(expected);
        assertThat(result.status()).isEqualTo(1);
    }

    private void damageStructure(Table things, Field link) {
        Table dropped = database.createTable("Dropped");
        damage("drop table " + dropped.sqlName(), "Table " + dropped.id() + " has no Postgres table");
        String pairs = sql.column("select join_table_id from catalog.field where id = ?", link.id())
                .get(0);
        Table odd = database.createTable("Odd");
        Field gone = odd.addField("Gone", "text");
        Field changed = odd.addField("Changed", "boolean");
        damage("alter table " + odd.sqlName() + " drop " + gone.column(), "column " + gone.column());
        damage(
                "alter table " + odd.sqlName() + " alter " + changed.column() + " drop default, alter "
                        + changed.column() + " type text",
                "column " + changed.column());
        damage(
                "update catalog.field set is_primary = false where table_id = " + things.id(),
                "Table " + things.id() + " has 0 primary fields");
        damage("drop table data.link_" + pairs, "Link field " + link.id() + " has no join table");
        damage("create table data.lost_cells_999 ()", "data.lost_cells_999 belongs to no");
    }

    private void damageRowsAndTrash(Table things, Table other, Field deleted) {
        damage("insert into data.row_count values (" + other.id() + ", 5)", "holds 1 rows, and is counted as 6");
        damage(
                "update " + things.sqlName() + " set trashed = true where id = 4",
                "1 deleted rows that cannot be restored, such as row 4");
        damage("delete from " + things.sqlName() + " where id = 3", "live or gone, such as row 3");
        damage(
                "delete from trash.entry where item_type = 'row'",
                "Row 1 of table " + things.id() + " is deleted, and the trash does not list it");
        damage("delete from trash.entry where item_type = 'table'", "Table 3 is deleted");
        damage("insert into trash.entry_count values (1, 1, 2)", "the trash of workspace 1 is off by 2");
        damage("insert into actions.audit_count values (1, 3)", "the audit log of workspace 1 is off by 3");
        damage(
                "update catalog.field set state = 'LIVE' where id = " + deleted.id(),
                "The trash lists field " + deleted.id() + ", which is not deleted");
    }

    /** No service runs a job of this type or reads for this consumer, so neither is mended meanwhile. */
    private void damageBackgroundWork() {
        damage(
                "update trash.entry set failures = 3, last_error = 'No room' where item_type = 'rows'",
                "has failed 3 times: No room");
        damage("""
                insert into platform.job (type, user_id, caller, params, report, due_on)
                values ('orphan', 1, '{}', '{}', '{}', now() - interval '1 hour')""", "(orphan) is stuck");
        sql.execute("insert into platform.event_consumer (name) values ('sleeper')");
        damage("update platform.event set occurred_on = now() - interval '1 hour'", "\"sleeper\" has not read");
        database.user().redo(Map.of("root", true));
        damage(
                "update actions.action set params = null where type = 'create_group'",
                "(create_group) cannot be undone");
    }

    private void damage(String statement, String report) {
        sql.execute(statement);
        expected.add(report);
    }
}
