package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.security.GeneralSecurityException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** Calls arrive in order, so a later event that comes first shows that an earlier one made no call. */
class PayloadsTest extends WebhookTest {
    @Test
    void aCallIsAddressedSignedAndLogged() throws GeneralSecurityException {
        Api webhook = hook(table, HOOK, "request_method", "PUT", "headers", object("X-Secret", "s3cret"));
        JsonNode saved = webhook.get("").ok();

        table.createRow("Name", "pïn");

        Receiver.Call call = receiver.next(HOOK, "rows.created");
        assertThat(call.names("items")).containsExactly("pïn");
        assertThat(call.method()).isEqualTo("PUT");
        assertThat(call.header("X-Secret")).isEqualTo("s3cret");
        assertThat(call.header("X-Baserow-Event")).isEqualTo("rows.created");
        assertThat(call.header("X-Baserow-Delivery"))
                .isEqualTo(call.body().get("event_id").asText());
        assertThat(call.header("X-Rowhouse-Signature"))
                .isEqualTo("sha256=" + hmac(saved.get("signing_secret").asText(), call.text()));
        assertThat(Stream.of("workspace_id", "database_id", "table_id", "webhook_id")
                        .map(key -> call.body().get(key).asLong()))
                .containsExactly(
                        table.workspace().id(),
                        table.database().id(),
                        table.id(),
                        saved.get("id").asLong());
        JsonNode logged =
                awaitState(webhook, state -> !state.get("calls").isEmpty()).at("/calls/0");
        assertThat(logged.get("response_status").asInt()).isEqualTo(200);
        assertThat(logged.get("request").asText()).contains("X-Secret: s3cret", call.text());
        assertThat(logged.get("response").asText()).endsWith("thanks");
    }

    @Test
    void everyChangeToRows() {
        hook(table, HOOK);

        table.updateRow(1, "Name", "screw");
        table.undo().did("update_rows");
        table.moveRowToEnd(1);
        table.rowsApi()
                .withQuery("send_webhook_events", false)
                .post("", object("Name", "quiet"))
                .ok();
        table.deleteRows(1, 2);
        table.undo().did("delete_rows");

        Receiver.Call edit = receiver.next(HOOK, "rows.updated");
        assertThat(edit.names("old_items")).containsExactly("bolt");
        assertThat(edit.names("items")).containsExactly("screw");
        assertThat(receiver.next(HOOK, "rows.updated").names("items")).containsExactly("bolt");
        JsonNode move = receiver.next(HOOK, "rows.updated").body();
        assertThat(move.at("/items/0/order")).isNotEqualTo(move.at("/old_items/0/order"));
        assertThat(receiver.next(HOOK, "rows.deleted").body().get("row_ids"))
                .map(JsonNode::asInt)
                .containsExactlyInAnyOrder(1, 2);
        assertThat(receiver.next(HOOK, "rows.created").names("items")).containsExactlyInAnyOrder("bolt", "nut");
    }

    @Test
    void everyChangeToFieldsAndViews() {
        hook(table, HOOK);

        Field quantity = table.addField("Qty", "number");
        assertThat(receiver.next(HOOK, "field.created").body().get("field")).isEqualTo(quantity.definition());
        quantity.change("name", "Amount");
        quantity.delete();
        long id = ada.api()
                .post("database/views/table/" + table.id() + "/", object("name", "Spare", "type", "grid"))
                .ok()
                .get("id")
                .asLong();
        ada.api().patch("database/views/" + id + "/", object("name", "Main")).ok();
        ada.api().delete("database/views/" + id + "/").noContent();
        ada.restore("view", id).noContent();

        assertThat(receiver.next(HOOK, "field.updated").body().at("/field/name").asText())
                .isEqualTo("Amount");
        assertThat(receiver.next(HOOK, "field.deleted").body().get("field_id").asLong())
                .isEqualTo(quantity.id());
        assertThat(receiver.next(HOOK, "view.created").body().at("/view/name").asText())
                .isEqualTo("Spare");
        assertThat(receiver.next(HOOK, "view.updated").body().at("/view/name").asText())
                .isEqualTo("Main");
        assertThat(receiver.next(HOOK, "view.deleted").body().get("view_id").asLong())
                .isEqualTo(id);
        assertThat(receiver.next(HOOK, "view.created").body().at("/view/name").asText())
                .isEqualTo("Main");
    }

    @Test
    void theOtherEndOfALink() {
        hook(table, HOOK);
        Table orders = table.database().createTable("Orders", "first");

        orders.addField("Parts", "link_row", "link_row_table_id", table.id());
        long related =
                receiver.next(HOOK, "field.created").body().at("/field/id").asLong();
        orders.updateRow(1, "Parts", List.of(2));
        Receiver.Call linked = receiver.next(HOOK, "rows.updated");
        orders.delete();

        assertThat(linked.names("items")).containsExactly("nut");
        assertThat(linked.body().get("total_count").asInt()).isEqualTo(1);
        assertThat(linked.body().has("old_items")).isFalse();
        assertThat(receiver.next(HOOK, "field.deleted").body().get("field_id").asLong())
                .isEqualTo(related);
    }

    @Test
    void onlyTheChosenEventsAndFields() {
        Field quantity = table.addField("Qty", "number");
        table.updateRow(1, "Qty", 1);
        hook(
                table,
                HOOK,
                "include_all_events",
                false,
                "events",
                List.of("rows.updated"),
                "use_user_field_names",
                false,
                "event_config",
                List.of(object("event_type", "rows.updated", "fields", List.of(quantity.id()))));

        table.createRow("Name", "pin");
        table.updateRow(1, "Name", "screw");
        table.updateRow(1, "Qty", 5);

        assertThat(receiver.next(HOOK, "rows.updated")
                        .body()
                        .at("/items/0/" + quantity.column())
                        .asText())
                .isEqualTo("5");
    }

    @Test
    void anEventThatIsTooLargeNamesItsRows() {
        table.addField("Notes", "long_text");
        hook(table, HOOK);

        List<Long> ids = table.createRows(Collections.nCopies(5, object("Notes", "x".repeat(900_000))));

        JsonNode body = receiver.next(HOOK, "rows.created").body();
        assertThat(body.get("truncated").asBoolean()).isTrue();
        assertThat(ids(body.get("items"))).containsExactlyInAnyOrderElementsOf(ids);
    }

    @Test
    void aTestCallOfEachTypeIsMadeAtOnce() {
        for (String type : List.of(
                "rows.created",
                "rows.updated",
                "rows.deleted",
                "field.created",
                "field.updated",
                "field.deleted",
                "view.created",
                "view.updated",
                "view.deleted")) {
            JsonNode result = ada.api()
                    .post(webhooksOf(table) + "test-call/", object("url", receiver.url(HOOK), "event_type", type))
                    .ok();

            JsonNode body = receiver.next(HOOK, type).body();
            assertThat(result.get("status_code").asInt()).isEqualTo(200);
            assertThat(result.get("is_unreachable").asBoolean(true)).isFalse();
            assertThat(body.get("webhook_id").isNull()).isTrue();
            if (type.equals("rows.created")) {
                assertThat(ids(body.get("items"))).containsExactly(0L);
                assertThat(body.at("/items/0").has("Name")).isTrue();
            }
        }
    }

    @Test
    void badSettingsAreRefused() {
        Api webhooks = ada.api().at(webhooksOf(table));
        for (String url : List.of(
                "ftp://127.0.0.1/", "no url", "http://", "/path", "http://127.0.0.1:70000/", "http://a/\r\nX: y")) {
            webhooks.post("", object("name", "Bad", "url", url)).isInvalid("url");
        }
        for (Map<String, Object> headers :
                List.of(object("Host", "other"), object("X-A", "a\nb"), object("X A", "b"), object("X-A", null))) {
            webhooks.post("", object("name", "Bad", "url", receiver.url(HOOK), "headers", headers))
                    .isInvalid("headers");
        }
        assertThat(webhooks.get("").ok()).isEmpty();

        IntStream.range(0, 20).forEach(number -> hook(table, HOOK));
        webhooks.post("", object("name", "More", "url", receiver.url(HOOK)))
                .fails(400, "ERROR_TABLE_WEBHOOK_MAX_LIMIT_EXCEEDED");
    }

    private static String hmac(String secret, String text) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    }
}
