package dev.rowhouse.systemtests.transfer;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.roles.Access;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** No row is written once the webhook exists, so its URL is never called. */
class MovedWebhooksTest extends SystemTest {
    private static final String URL = "http://127.0.0.1/stock";

    private Table table;
    private Field quantity;
    private String secret;

    @BeforeEach
    void setUp() {
        table = newTable("bolt");
        quantity = table.addField("Qty", "number");
        secret = table.user()
                .api()
                .post(
                        webhooksOf(table),
                        object(
                                "name", "Stock",
                                "url", URL.replace("//", "//ada:hunter2@"),
                                "headers", object("X-Key", "s3cret"),
                                "include_all_events", false,
                                "events", List.of("rows.updated"),
                                "event_config",
                                        List.of(object(
                                                "event_type", "rows.updated", "fields", List.of(quantity.id())))))
                .ok()
                .get("signing_secret")
                .asText();
    }

    @Test
    void aWebhookArrivesSwitchedOffWithoutItsCredentials() throws IOException {
        byte[] file = export(table.workspace());
        Workspace target = table.user().createWorkspace("Elsewhere");

        JsonNode job = Exports.startImport(target, file).finished();

        Table moved = Copies.table(Exports.firstDatabase(target, job), "Things");
        JsonNode webhook = moved.user().api().get(webhooksOf(moved)).ok().required(0);
        assertThat(webhook.get("url").asText()).isEqualTo(URL);
        assertThat(webhook.get("active").asBoolean()).isFalse();
        assertThat(webhook.get("off_reason").asText()).contains("import");
        assertThat(webhook.at("/event_config/0/fields/0").asLong())
                .isEqualTo(moved.field("Qty").id());
        assertThat(Exports.unzip(file).toString()).doesNotContain("hunter2", "s3cret", secret);
        assertThat(job.at("/report/carried").toString()).contains("Stock", "switched off");
        assertThat(Exports.warnings(job)).singleElement().asString().contains("Stock", "X-Key", "password");
    }

    @Test
    void oneThatWatchesOnlyADeletedFieldDoesNotArriveWatchingAll() {
        quantity.delete();
        Workspace target = table.user().createWorkspace("Elsewhere");

        JsonNode job = Exports.startImport(target, export(table.workspace())).finished();

        Table moved = Copies.table(Exports.firstDatabase(target, job), "Things");
        assertThat(moved.user().api().get(webhooksOf(moved)).ok().at("/0/event_config/0/fields"))
                .hasSize(1);
    }

    @Test
    void onlyThoseWhoMayReadAWebhookExportIt() throws IOException {
        Access access = new Access(table.workspace());
        User builder = access.newMember("Bo");
        User editor = access.newMember("Cy", "EDITOR");

        assertThat(Exports.unzip(export(table.as(builder).workspace())).toString())
                .contains(URL);
        assertThat(Exports.unzip(export(table.as(editor).workspace())).toString())
                .doesNotContain("Stock", URL);
    }

    private static byte[] export(Workspace workspace) {
        return Uploads.contentOf(Exports.startExport(workspace).finished());
    }

    private static String webhooksOf(Table table) {
        return "database/webhooks/table/" + table.id() + "/";
    }
}
