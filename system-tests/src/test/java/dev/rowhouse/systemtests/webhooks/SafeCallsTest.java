package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import java.security.GeneralSecurityException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;

/** A receiver gets no call that it did not ask for, and a test call like a real one. */
class SafeCallsTest extends WebhookTest {
    private static final String CREATED = "rows.created";
    private static final String UPDATED = "rows.updated";

    @Test
    void aReceiverThatActsAndThenRedirectsActsOnce() {
        hook(table, HOOK);
        receiver.answerWith(HOOK, 302);

        table.createRow("Name", "first");
        table.createRow("Name", "second");

        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("first");
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("second");
    }

    @Test
    void aWebhookThatIsReadAndSavedAfterItsOnlyFieldWasDeletedWatchesNoOther() {
        Field quantity = table.addField("Qty", "number");
        Api webhook = watching(quantity);
        quantity.delete();

        webhook.patch("", object("event_config", webhook.get("").ok().get("event_config")))
                .ok();
        table.updateRow(1, "Name", "screw");
        table.deleteRow(2);

        receiver.next(HOOK, "rows.deleted");
        ada.restore("field", quantity.id()).noContent();
        table.updateRow(1, "Qty", 5);
        receiver.next(HOOK, UPDATED);
    }

    @Test
    void aVeryLargeEditOfAnotherFieldIsNotSent() {
        table.addField("Notes", "long_text");
        List<Long> ids = table.createRows(Collections.nCopies(3, object()));
        watching(table.addField("Qty", "number"));

        table.updateRows(ids.stream()
                .map(id -> object("id", id, "Notes", "x".repeat(900_000)))
                .toList());
        table.deleteRow(2);

        receiver.next(HOOK, "rows.deleted");
    }

    @Test
    void renamingAWebhookThatHasNoReaderLendsItNoRights() {
        Access access = new Access(table.workspace());
        User bo = access.newMember("Bo");
        access.assign(bo, Access.at(table.addField("Cost", "text")), "NO_ACCESS");
        long id =
                hook(table.as(bo), HOOK, "active", false).get("").ok().get("id").asLong();
        rowhouse.sql().execute("update actions.webhook set reader_id = 0 where id = ?", id);

        ada.api().patch("database/webhooks/" + id + "/", object("name", "Old")).ok();
        bo.api().patch("database/webhooks/" + id + "/", object("active", true)).ok();
        table.createRow("Name", "pin", "Cost", "secret");

        assertThat(receiver.next(HOOK, CREATED).text()).doesNotContain("secret");
    }

    @Test
    void aTestCallIsSignedWithTheSavedSecretOrOneThatItGives() throws GeneralSecurityException {
        String madeUp = testCall(CREATED).path("signing_secret").asText();
        assertThat(madeUp).hasSize(64);
        assertSigned(receiver.next(HOOK, CREATED), madeUp);

        String saved = hook(table, HOOK).get("").ok().get("signing_secret").asText();
        testCall(CREATED);
        assertSigned(receiver.next(HOOK, CREATED), saved);
    }

    @Test
    void aTestCallHasMadeUpCells() {
        List<String> types = List.of(
                "long_text",
                "number",
                "rating",
                "boolean",
                "date",
                "duration",
                "email",
                "url",
                "phone_number",
                "ip_address",
                "autonumber",
                "uuid",
                "created_on",
                "created_by",
                "multiple_collaborators");
        types.forEach(type -> table.addField(type, type));
        List<Map<String, Object>> options = List.of(object("value", "Open", "color", "blue"));
        table.addField("One", "single_select", "select_options", options);
        table.addField("Many", "multiple_select", "select_options", options);
        table.addField("Link", "link_row", "link_row_table_id", table.id());
        table.addField("Loud", "formula", "formula", "upper(field('Name'))");
        table.addField("Pin", "password");
        table.addField("Files", "file");

        testCall(UPDATED);

        Receiver.Call call = receiver.next(HOOK, UPDATED);
        JsonNode row = call.body().at("/items/0");
        assertThat(types)
                .allSatisfy(type ->
                        assertThat(row.required(type).toString()).as(type).isNotIn("null", "\"\"", "[]", "false", "0"));
        assertThat(row.get("Loud").asText()).isEqualTo("SAMPLE");
        assertThat(row.get("url").asText()).startsWith("https://");
        assertThat(row.at("/One/value").asText()).isEqualTo("Open");
        assertThat(row.get("Many")).hasSize(1);
        assertThat(row.get("Link")).hasSize(1);
        assertThat(call.body().at("/old_items/0")).isNotEqualTo(row);
        assertThat(call.text()).doesNotContain("bolt", "nut");
    }

    private Api watching(Field field) {
        return hook(
                table,
                HOOK,
                "include_all_events",
                false,
                "events",
                List.of(UPDATED, "rows.deleted"),
                "event_config",
                List.of(object("event_type", UPDATED, "fields", List.of(field.id()))));
    }

    private JsonNode testCall(String type) {
        return ada.api()
                .post(webhooksOf(table) + "test-call/", object("url", receiver.url(HOOK), "event_type", type))
                .ok();
    }

    private static void assertSigned(Receiver.Call call, String secret) throws GeneralSecurityException {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256"));
        assertThat(call.header("X-Rowhouse-Signature"))
                .isEqualTo("sha256="
                        + HexFormat.of().formatHex(mac.doFinal(call.text().getBytes(UTF_8))));
    }
}
