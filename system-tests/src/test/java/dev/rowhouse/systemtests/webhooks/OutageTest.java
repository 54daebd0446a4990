package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.accounts.Replica;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Installation;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A receiver that is down. Time passes by moving back when the failures began. */
@Alone
class OutageTest extends WebhookTest {
    private static final String CREATED = "rows.created";

    private Api webhook;

    @BeforeEach
    void createWebhook() {
        webhook = hook(table, HOOK);
        receiver.answerWith(HOOK, 503);
    }

    @Test
    void afterManyFailuresItGoesOnQueuingAndSendsAllInOrder() {
        change("failed_triggers = 400");
        table.createRow("Name", "first");
        JsonNode failing =
                awaitState(webhook, state -> state.get("failed_triggers").asInt() > 400);
        assertThat(failing.get("active").asBoolean()).isTrue();
        assertThat(failing.path("failing_since").isTextual()).isTrue();
        change("failing_since = now() - interval '71 hours'");
        table.createRow("Name", "second");
        webhook.patch("", object()).ok();
        assertThat(awaitState(webhook, state -> state.get("failed_triggers").asInt() > 401)
                        .get("waiting_events")
                        .asInt())
                .isEqualTo(2);

        recover(object());

        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("first");
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("second");
        assertThat(awaitState(webhook, state -> state.get("waiting_events").asInt() == 0)
                        .get("failing_since")
                        .isNull())
                .isTrue();
    }

    @Test
    void afterThreeDaysItStopsAndLaterGoesOnWhereItWas() {
        change("failed_triggers = 400, failing_since = now() - interval '73 hours'");
        table.createRow("Name", "owed");
        assertThat(awaitOff()).contains("three days");
        table.createRow("Name", "while off");

        assertThat(recover(object("active", true)).get("off_reason").isNull()).isTrue();
        table.createRow("Name", "later");

        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("owed");
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("later");
    }

    @Test
    void aFullQueueStopsItAndIsKept() {
        change("failed_triggers = 400");
        table.createRow("Name", "large");
        awaitState(webhook, state -> state.get("failed_triggers").asInt() > 400);
        table.createRow("Name", "next");
        rowhouse.sql().execute("""
                update actions.webhook_delivery set bytes = 1 << 30
                where attempts > 0 and webhook_id in (select id from actions.webhook where table_id = ?)""", table.id());
        webhook.patch("", object()).ok();
        assertThat(awaitOff()).contains("waiting");

        recover(object("active", true));

        assertThat(receiver.next(HOOK, CREATED).body().get("items")).hasSize(1);
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("next");
    }

    @Test
    void anEventThatTheReceiverRefusesCanBeSkipped() {
        change("failed_triggers = 400");
        table.createRow("Name", "refused");
        table.createRow("Name", "next");
        JsonNode state = awaitState(webhook, found -> found.get("calls").size() == 1);

        recover(object("skip_event_id", state.at("/calls/0/event_id").asText()));

        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("next");
        webhook.patch("", object("skip_event_id", "first")).isInvalid("skip_event_id");
    }

    @Test
    void itsOwnerIsMailedWhenItKeepsFailingAndWhenItStops() throws Exception {
        int port = Installation.freePort();
        GreenMail smtp = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        smtp.start();
        Replica mailer = Replica.of(
                rowhouse,
                "permissions-service",
                Map.of(
                        "ROWHOUSE_SMTP_HOST", "127.0.0.1",
                        "ROWHOUSE_SMTP_PORT", Integer.toString(port),
                        "ROWHOUSE_SMTP_STARTTLS", "DISABLED",
                        "ROWHOUSE_SMTP_FROM", "rowhouse@example.com"));
        try {
            change("failed_triggers = 8");
            CompletableFuture<Integer> failing = receiver.stall(HOOK);
            CompletableFuture<Integer> last = receiver.stall("/old");
            hook(table, "/old", "name", "Old");
            rowhouse.sql()
                    .execute(
                            "update actions.webhook set failing_since = now() - interval '73 hours' where url = ?",
                            receiver.url("/old"));
            table.createRow("Name", "owed");
            receiver.next(HOOK, CREATED);
            receiver.next("/old", CREATED);
            // The installation's own has no SMTP server, and would take the events first.
            rowhouse.faults().keepDown("permissions-service");
            failing.complete(503);
            last.complete(503);

            for (String subject : new String[] {"\"Hook\" is failing", "\"Old\" has been switched off"}) {
                MimeMessage mail =
                        await().atMost(Installation.PATIENCE).until(() -> mail(smtp, subject), found -> found != null);
                assertThat(mail.getAllRecipients()[0]).hasToString(ada.email());
                assertThat(mail.getContent().toString())
                        .contains(rowhouse.url() + "/database/"
                                + table.database().id() + "/table/" + table.id() + "/webhooks")
                        .doesNotContain(receiver.url(""));
            }
        } finally {
            mailer.close();
            smtp.stop();
            rowhouse.faults().resume();
            rowhouse.awaitReady();
        }
    }

    private static MimeMessage mail(GreenMail smtp, String subject) throws Exception {
        for (MimeMessage mail : smtp.getReceivedMessages()) {
            if (mail.getSubject().contains(subject)) {
                return mail;
            }
        }
        return null;
    }

    private void change(String assignments) {
        rowhouse.sql().execute("update actions.webhook set " + assignments + " where table_id = ?", table.id());
    }

    private String awaitOff() {
        return awaitState(webhook, state -> !state.get("active").asBoolean())
                .path("off_reason")
                .asText();
    }

    private JsonNode recover(Map<String, Object> change) {
        receiver.callsTo(HOOK).clear();
        receiver.answerWith(HOOK, 200);
        return webhook.patch("", change).ok();
    }
}
