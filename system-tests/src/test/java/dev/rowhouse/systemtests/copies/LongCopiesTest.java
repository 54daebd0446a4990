package dev.rowhouse.systemtests.copies;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Copies of more tables than one batch takes, and what can happen to one on its way. */
@Alone
class LongCopiesTest extends SystemTest {
    private static final int TABLES = 54;

    /** Made once, since no test here changes its tables. The first and the last are linked. */
    private static Database database;

    private static Table first;
    private static Table last;

    /** In the second batch, and before the last table. */
    private static Table late;

    @BeforeEach
    void makeTablesOnce() {
        if (database == null) {
            Database made = newDatabase();
            List<Table> tables = IntStream.rangeClosed(1, TABLES)
                    .mapToObj(number -> made.createTable("T" + number, "row"))
                    .toList();
            first = tables.get(0);
            late = tables.get(TABLES - 2);
            last = tables.get(TABLES - 1);
            last.addField(
                    "First", "link_row", "link_row_table_id", first.id(), "link_row_multiple_relationships", false);
            last.updateRow(1, "First", List.of(1));
            database = made;
        }
    }

    @Test
    void aCopyIsOfOneMomentWhileRowsAreWrittenAndSchemaChangesAreRefused() throws SQLException {
        String before = first.cell(1, "Name");
        List<String> names = Copies.databaseNames(database.workspace());
        Copies.Job job;
        try (Stall stall = new Stall(rowhouse, late.sqlName())) {
            job = Copies.startDuplicate(database);
            stall.awaitReached();
            assertThat(job.now().required("progress_percentage").asInt()).isBetween(1, 99);
            assertThat(Copies.databaseNames(database.workspace())).isEqualTo(names);

            first.updateRow(1, "Name", before + " changed");
            last.updateRow(1, "Name", "too late");
            first.field("Name")
                    .request(Json.object("type", "long_text"))
                    .fails(409, "ERROR_FAILED_TO_LOCK_TABLE_DUE_TO_CONFLICT");
        }
        Table copy = Copies.table(job.database(database.workspace()), "T" + TABLES);
        assertThat(copy.names()).containsExactly("row");
        assertThat(copy.shown("First")).containsExactly("[" + before + "]");
        last.updateRow(1, "Name", "row");
    }

    @Test
    void aCancelledCopyLeavesNothing() throws SQLException {
        List<String> names = Copies.databaseNames(database.workspace());
        Copies.Job job;
        try (Stall stall = new Stall(rowhouse, late.sqlName())) {
            job = Copies.startSnapshot(database, "Cancelled");
            stall.awaitReached();
            database.user()
                    .api()
                    .post(Copies.snapshotsPath(database), Json.object("name", "Cancelled"))
                    .fails(400, "ERROR_SNAPSHOT_NAME_NOT_UNIQUE");
            assertThat(job.user()
                            .api()
                            .post(job.path() + "cancel/", null)
                            .ok()
                            .required("state")
                            .asText())
                    .isEqualTo("cancelled");
        }
        Copies.awaitNothingHidden(rowhouse, database);
        assertThat(job.now().required("state").asText()).isEqualTo("cancelled");
        assertThat(Copies.databaseNames(database.workspace())).isEqualTo(names);
    }

    @Test
    void aCopyWhoseServiceIsKilledStartsAfresh() throws SQLException {
        int databases = Copies.databaseNames(database.workspace()).size();
        Copies.Job job;
        try (Stall stall = new Stall(rowhouse, late.sqlName())) {
            job = Copies.startDuplicate(database);
            stall.awaitReached();
            rowhouse.faults().keepDown("schema-service");
        }
        // The dead run's lease would hold the job for some seconds more.
        rowhouse.sql().execute("update platform.job set due_on = now() where id = ?", job.id());
        rowhouse.faults().heal();

        assertWhole(job.database(database.workspace()));
        assertThat(rowhouse.sql().column("select attempt from platform.job where id = ?", job.id()))
                .containsExactly("2");
        assertThat(Copies.databaseNames(database.workspace())).hasSize(databases + 1);
        Copies.awaitNothingHidden(rowhouse, database);
    }

    @Test
    void aSmallLockTableCopiesAndPurgesMoreTablesThanOneTransactionHolds() throws SQLException {
        String all = Json.ids(Copies.tables(database)).stream()
                .map(id -> "data.table_" + id)
                .collect(joining(", "));
        try (SmallLockTable small = new SmallLockTable(rowhouse, 300)) {
            assertThatThrownBy(() -> rowhouse.sql().execute("begin; drop table " + all + "; rollback"))
                    .rootCause()
                    .hasMessageContaining("max_locks_per_transaction");

            long snapshot = Copies.snapshot(database, "Tight");
            assertThat(rowhouse.sql()
                            .column(
                                    "select id from catalog.user_table where application_id = ? and to_regclass('data.table_' || id) is not null",
                                    snapshot))
                    .hasSize(TABLES);

            database.user().api().delete("snapshots/" + snapshot + "/").noContent();
            Copies.awaitNothingHidden(rowhouse, database);
        }
    }

    @Test
    void oneTableThatCannotFitFailsWithTheNameOfTheSetting() throws SQLException {
        Table table = newTable("row");
        IntStream.range(0, 25)
                .forEach(number -> table.addField("Link " + number, "link_row", "link_row_table_id", table.id()));
        try (SmallLockTable small = new SmallLockTable(rowhouse, 80)) {
            JsonNode job = Copies.startDuplicate(table).ended();

            assertThat(job.required("state").asText()).isEqualTo("failed");
            assertThat(job.required("error_code").asText()).isEqualTo("MAX_LOCKS_PER_TRANSACTION_EXCEEDED");
            assertThat(job.required("human_readable_error").asText()).contains("max_locks_per_transaction");
        }
        Copies.awaitNothingHidden(rowhouse, table.database());
        assertThat(Copies.tables(table.database())).hasSize(1);
    }

    private static void assertWhole(Database copy) {
        assertThat(Json.texts(Copies.tables(copy), "name")).isEqualTo(Json.texts(Copies.tables(database), "name"));
        assertThat(Copies.table(copy, "T" + TABLES).shown("First")).isEqualTo(last.shown("First"));
    }
}
