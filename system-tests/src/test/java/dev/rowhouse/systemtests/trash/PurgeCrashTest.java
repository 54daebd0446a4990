package dev.rowhouse.systemtests.trash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@Alone
class PurgeCrashTest extends SystemTest {
    /** More than one transaction purges. */
    private static final int TABLES = 60;

    /** The restart also shows retention at work, since trash-service looks for expired entries as it starts. */
    @Test
    void aPurgeGoesOnAfterBothItsServicesAreKilledHalfway() throws SQLException {
        Database database = newDatabase();
        List<Table> tables = IntStream.range(0, TABLES)
                .mapToObj(number -> database.createTable("T" + number, "row"))
                .toList();
        Table last = tables.get(TABLES - 1);
        Remains remains = Remains.of(rowhouse, tables.toArray(Table[]::new));
        database.delete();
        Table expired = trashedAgo("73 hours");
        Table recent = trashedAgo("71 hours");

        try (Connection holder = rowhouse.sql().connect()) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("lock table " + last.sqlName() + " in access share mode");
            database.user().api().delete(database.workspace().trashPath()).noContent();
            await().atMost(Installation.PATIENCE)
                    .until(() -> !remains.left().contains(tables.get(0).sqlName()));
            rowhouse.faults().kill("schema-service");
            rowhouse.faults().kill("trash-service");
            assertThat(remains.left()).contains(last.sqlName());
        }
        rowhouse.awaitReady();

        database.user().restore("application", database.id()).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        remains.awaitNone();
        Remains.awaitNoEntries(rowhouse, database.workspace());
        assertThat(rowhouse.sql().column("select id from catalog.application where id = ?", database.id()))
                .isEmpty();

        Remains.of(rowhouse, expired).awaitNone();
        recent.user().restore("table", recent.id()).noContent();
        assertThat(recent.names()).containsExactly("row");
    }

    private Table trashedAgo(String interval) {
        Table table = newTable("row");
        table.delete();
        assertThat(table.workspace().trash()).hasSize(1);
        rowhouse.sql()
                .execute(
                        "update trash.entry set trashed_on = now() - ?::interval where table_id = ?",
                        interval,
                        table.id());
        return table;
    }
}
