package dev.rowhouse.systemtests.copies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.List;

/** Asking for copies and snapshots, and following their jobs. */
public final class Copies {
    private Copies() {}

    /** A job, as its owner sees it. */
    public record Job(User user, long id) {
        public static Job of(User user, Reply started) {
            assertThat(started.status()).as("%s", started).isIn(200, 202);
            return new Job(user, started.json().required("id").asLong());
        }

        public String path() {
            return "jobs/" + id + "/";
        }

        public JsonNode now() {
            return user.api().get(path()).ok();
        }

        public JsonNode ended() {
            return await().atMost(Installation.PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(40))
                    // The test of a full lock table can get a 503 here.
                    .until(
                            () -> user.api().get(path()),
                            reply -> reply.status() != 503
                                    && !reply.ok().required("state").asText().matches("pending|started"))
                    .json();
        }

        public JsonNode finished() {
            JsonNode job = ended();
            assertThat(job.required("state").asText()).as("%s", job).isEqualTo("finished");
            return job;
        }

        /** The database that it made. */
        public Database database(Workspace workspace) {
            JsonNode job = finished();
            JsonNode made = job.has("duplicated_application")
                    ? job.get("duplicated_application")
                    : job.required("restored_application");
            return new Database(workspace, made.required("id").asLong());
        }
    }

    public static Job startDuplicate(Database database) {
        return Job.of(database.user(), database.user().api().post(database.path() + "duplicate/async/", null));
    }

    public static Job startDuplicate(Table table) {
        return Job.of(table.user(), table.user().api().post(table.path() + "duplicate/async/", null));
    }

    public static Database duplicate(Database database) {
        return startDuplicate(database).database(database.workspace());
    }

    public static Table duplicate(Table table) {
        return new Table(
                table.database(),
                startDuplicate(table)
                        .finished()
                        .requiredAt("/duplicated_table/id")
                        .asLong());
    }

    public static String snapshotsPath(Database database) {
        return "snapshots/application/" + database.id() + "/";
    }

    public static Job startSnapshot(Database database, String name) {
        return Job.of(database.user(), database.user().api().post(snapshotsPath(database), Json.object("name", name)));
    }

    public static long snapshot(Database database, String name) {
        return startSnapshot(database, name)
                .finished()
                .requiredAt("/snapshot/id")
                .asLong();
    }

    public static Job startRestore(User user, long snapshot) {
        return Job.of(user, user.api().post("snapshots/" + snapshot + "/restore/", null));
    }

    public static Database restore(Workspace workspace, long snapshot) {
        return startRestore(workspace.user(), snapshot).database(workspace);
    }

    public static JsonNode tables(Database database) {
        return database.user().api().get(database.tablesPath()).ok();
    }

    public static Table table(Database database, String name) {
        JsonNode tables = tables(database);
        assertThat(Json.texts(tables, "name")).contains(name);
        return new Table(
                database, Json.ids(tables).get(Json.texts(tables, "name").indexOf(name)));
    }

    public static List<String> databaseNames(Workspace workspace) {
        return Json.texts(workspace.user().api().get(workspace.databasesPath()).ok(), "name");
    }

    /** Waits until the database has no snapshots or drafts, and no table of users' data is left without its catalog row. */
    static void awaitNothingHidden(Installation rowhouse, Database database) {
        await().atMost(Installation.PATIENCE)
                .ignoreExceptions()
                .until(() -> rowhouse.sql()
                        .column("select id from catalog.application where belongs_to = ?", database.id())
                        .isEmpty());
        assertThat(rowhouse.sql().column("""
                select tablename from pg_tables where schemaname = 'data' and tablename ~ '^table_[0-9]+$'
                except select 'table_' || id from catalog.user_table""")).isEmpty();
    }
}
