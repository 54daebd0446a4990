package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of the tests of webhooks: a table with two rows, and a receiver. */
abstract class WebhookTest extends SystemTest {
    static final String HOOK = "/hook";

    final Receiver receiver = new Receiver();
    Table table;
    User ada;

    @BeforeEach
    final void createTable() {
        table = newTable("bolt", "nut");
        ada = table.user();
    }

    /** Nothing may go on calling a port that is no longer this test's. */
    @AfterEach
    final void stopReceiving() {
        rowhouse.sql().execute("delete from actions.webhook where starts_with(url, ?)", receiver.url("/"));
        receiver.close();
    }

    static String webhooksOf(Table table) {
        return "database/webhooks/table/" + table.id() + "/";
    }

    /** Settings are keys and values in turn. Gives the webhook's own routes. */
    Api hook(Table on, String path, Object... settings) {
        Map<String, Object> body = object("name", "Hook", "url", receiver.url(path));
        body.putAll(object(settings));
        JsonNode created = on.user().api().post(webhooksOf(on), body).ok();
        return on.user().api().at("database/webhooks/" + created.required("id") + "/");
    }

    static JsonNode awaitState(Api webhook, Predicate<JsonNode> condition) {
        return await().atMost(Installation.PATIENCE).until(() -> webhook.get("").ok(), condition);
    }
}
