package dev.rowhouse.systemtests.copies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.sql.SQLException;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class SnapshotsTest extends SystemTest {
    @Test
    void aRestoreCanNameTheNewDatabase() {
        Table table = newTable("bolt");
        long snapshot = Copies.snapshot(table.database(), "Monday");
        Function<String, Reply> restoreAs = name -> table.user()
                .api()
                .post("jobs/", Json.object("type", "restore_snapshot", "snapshot_id", snapshot, "name", name));

        restoreAs.apply(" ").isInvalid("name");
        Copies.Job job = Copies.Job.of(table.user(), restoreAs.apply("Base (Monday)"));

        assertThat(job.finished().at("/restored_application/name").asText()).isEqualTo("Base (Monday)");
    }

    @Test
    void aSnapshotIsOutOfReachOnEveryOtherRoute() {
        Table table = newTable("secret");
        long snapshot = Copies.snapshot(table.database(), "Monday");
        Database hidden = new Database(table.workspace(), snapshot);
        Table inside = tableOf(hidden);
        Api api = table.user().api();

        api.get(hidden.path()).fails(404, "ERROR_APPLICATION_DOES_NOT_EXIST");
        api.post(hidden.path() + "duplicate/async/", null).hasStatus(404);
        api.get(inside.fieldsPath()).hasStatus(404);
        inside.rowsApi().get("").hasStatus(404);
        inside.rowsApi().post("", Json.object()).hasStatus(404);
        table.user().restore("application", snapshot).hasStatus(404);
    }

    @Test
    void aSnapshotCannotBeDeletedWhileItIsRestored() throws SQLException {
        Table table = newTable("one");
        long snapshot = Copies.snapshot(table.database(), "Monday");
        Copies.Job job;
        try (Stall stall = new Stall(
                rowhouse, tableOf(new Database(table.workspace(), snapshot)).sqlName())) {
            job = Copies.startRestore(table.user(), snapshot);
            stall.awaitReached();
            table.user().api().delete("snapshots/" + snapshot + "/").fails(400, "ERROR_SNAPSHOT_IS_BEING_RESTORED");
        }
        assertThat(Copies.table(job.database(table.workspace()), "Things").names())
                .containsExactly("one");
    }

    @Test
    void anOldSnapshotExpiresWithItsTables() {
        Database database = newTable("one").database();
        long snapshot = Copies.snapshot(database, "Long ago");

        rowhouse.sql()
                .execute(
                        "update catalog.application set created_on = now() - interval '361 days' where id = ?",
                        snapshot);

        Copies.awaitNothingHidden(rowhouse, database);
        assertThat(database.user().api().get(Copies.snapshotsPath(database)).ok())
                .isEmpty();
    }

    @Test
    void snapshotsArePurgedWithTheirDatabaseAndWhatWasRestoredStays() {
        Database database = newTable("one").database();
        long snapshot = Copies.snapshot(database, "Monday");
        Database restored = Copies.restore(database.workspace(), snapshot);

        database.delete();
        database.user()
                .api()
                .post("snapshots/" + snapshot + "/restore/", null)
                .fails(404, "ERROR_SNAPSHOT_DOES_NOT_EXIST");
        database.user().api().delete(database.workspace().trashPath()).noContent();

        Copies.awaitNothingHidden(rowhouse, database);
        assertThat(Copies.table(restored, "Things").names()).containsExactly("one");
    }

    private Table tableOf(Database hidden) {
        return new Table(
                hidden,
                Long.parseLong(rowhouse.sql()
                        .column("select id from catalog.user_table where application_id = ?", hidden.id())
                        .get(0)));
    }
}
