package dev.rowhouse.systemtests.files;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each file is left with just one kind of reference, which is then taken away. */
class UnusedFilesTest extends SystemTest {
    private final Map<String, JsonNode> files = new LinkedHashMap<>();
    private String tenant;
    private Sql sql;
    private Table table;

    @BeforeEach
    void makeATenant() {
        NewTenant own = NewTenant.addTo(rowhouse);
        tenant = own.id();
        sql = own.sql(rowhouse);
        table = User.signUp(anonymous.withHeader("X-Tenant", tenant), "Ada")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", "one", "two");
    }

    @Test
    void aFileStaysWhileAnythingRefersToItAndGoesAfterTheWait() {
        Field snapped = attach("snapshot only");
        Copies.snapshot(table.database(), "Monday");
        sql.execute("update " + table.sqlName() + " set " + snapped.column() + " = null");
        attach("cell");
        attach("trashed field").delete();
        attach("set aside").change("type", "number");
        Field last = table.addField("Late", "file");
        sql.execute("insert into " + table.sqlName() + " (id) select generate_series(100, 10200)");
        table.updateRow(10_200, "Late", upload("trashed row"));
        table.deleteRow(10_200);
        table.user()
                .api()
                .post(
                        "database/views/table/" + table.id() + "/",
                        object("name", "Form", "type", "form", "logo_image", object("name", upload("logo"))))
                .ok();
        forget("actions.action", "actions.row_change");
        table.updateRow(1, "Late", upload("undo"));
        forget("actions.row_change");
        sql.execute("create table public.kept as select * from actions.action");
        table.updateRow(2, "Late", upload("history"));
        forget();
        sql.execute("delete from actions.action where id not in (select id from public.kept)");
        sql.execute("update " + table.sqlName() + " set " + last.column() + " = null where not trashed");
        upload("never attached");

        assertThat(removeUnused()).isEqualTo("{\"removed\":0,\"waiting\":1}");
        assertThat(goneAfterTheWait()).containsExactly("never attached");

        table.workspace().delete();
        table.user().api().delete(table.workspace().trashPath()).noContent();
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(goneAfterTheWait()).containsExactlyElementsOf(files.keySet()));
        assertThat(Uploads.fetch(files.get("cell")
                                .requiredAt("/thumbnails/small/url")
                                .asText())
                        .statusCode())
                .isEqualTo(404);
        assertThat(sql.column(
                        "select name from platform.attachment union all select name from platform.unseen_attachment"))
                .isEmpty();
    }

    /** Gives a new field whose first cell holds a new file. */
    private Field attach(String name) {
        Field field = table.addField(name, "file");
        table.updateRow(1, name, upload(name));
        return field;
    }

    private String upload(String name) {
        files.put(name, Uploads.upload(table.user(), name, Uploads.image("png", 4, 3)));
        return files.get(name).required("name").asText();
    }

    /** Does what time would do to the event log and these tables. */
    private void forget(String... tables) {
        table.rowsApi().get("1/history/").ok();
        table.workspace().trash();
        sql.execute("delete from platform.event");
        Stream.of(tables).forEach(name -> sql.execute("delete from " + name));
    }

    private List<String> goneAfterTheWait() {
        sql.execute("delete from platform.event where workspace_id is not null and type like 'row%'");
        removeUnused();
        sql.execute("update platform.attachment set unused_since = unused_since - interval '25 hours'");
        removeUnused();
        return files.keySet().stream()
                .filter(name ->
                        Uploads.fetch(files.get(name).required("url").asText()).statusCode() == 404)
                .toList();
    }

    private String removeUnused() {
        return NewTenant.operator(rowhouse, "schema-service")
                .withHeader("X-Tenant", tenant)
                .delete("operator/unused-files")
                .hasStatus(200)
                .body();
    }
}
