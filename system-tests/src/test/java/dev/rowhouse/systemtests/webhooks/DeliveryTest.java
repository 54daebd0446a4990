package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@Alone
class DeliveryTest extends WebhookTest {
    private static final String CREATED = "rows.created";

    @Test
    void aFailedCallIsRepeatedUnderItsIdBeforeAnyLaterOne() {
        Api webhook = hook(table, HOOK);
        CompletableFuture<Integer> firstAnswer = receiver.stall(HOOK);
        table.createRow("Name", "first");
        table.createRow("Name", "second");

        Receiver.Call failed = receiver.next(HOOK, CREATED);
        receiver.answerWith(HOOK, 200);
        firstAnswer.complete(500);

        assertThat(receiver.next(HOOK, CREATED).text()).isEqualTo(failed.text());
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("second");
        JsonNode state = awaitState(webhook, found -> found.get("calls").size() == 2);
        assertThat(texts(state.get("calls"), "response_status")).containsExactly("200", "200");
        assertThat(state.at("/calls/1/event_id")).isEqualTo(failed.body().get("event_id"));
        assertThat(state.get("failed_triggers").asInt()).isZero();
    }

    @Test
    void aWebhookFromAnInstallationWithAnotherKeyStopsUntilItIsSavedAgain() {
        Api webhook = hook(table, HOOK);
        rowhouse.sql()
                .execute(
                        "update actions.webhook set headers = repeat('0', 64), signing_secret = repeat('0', 64) where table_id = ?",
                        table.id());

        table.createRow("Name", "owed");

        assertThat(awaitState(webhook, state -> !state.get("active").asBoolean())
                        .at("/calls/0/error")
                        .asText())
                .contains("secret key");
        assertThat(webhook.patch("", object("active", true))
                        .ok()
                        .get("signing_secret")
                        .asText())
                .hasSize(64);
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("owed");
    }

    @Test
    void aSlowReceiverHoldsUpNoOther() {
        Api slow = hook(table, "/slow");
        hook(table, HOOK);
        receiver.stall("/slow");
        List<String> names =
                IntStream.range(0, 12).mapToObj(number -> "row " + number).toList();

        names.forEach(name -> table.createRow("Name", name));

        names.forEach(
                name -> assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly(name));
        receiver.next("/slow", CREATED);
        assertThat(texts(slow.get("").ok().get("calls"), "response_status")).doesNotContain("200");
    }

    @Test
    void webhooksArePurgedWithTheirTable() {
        hook(table, HOOK);
        table.database().delete();

        ada.api().get(webhooksOf(table)).fails(404, "ERROR_TABLE_DOES_NOT_EXIST");
        ada.api().delete(table.workspace().trashPath()).noContent();

        await().atMost(Installation.PATIENCE)
                .until(
                        () -> rowhouse.sql().column("select id from actions.webhook where table_id = ?", table.id()),
                        List::isEmpty);
    }

    @Test
    void everyEventArrivesAfterActionsServiceAndPostgresAreKilled() {
        hook(table, HOOK);
        receiver.answerWith(HOOK, 500);
        table.createRow("Name", "queued");
        String id = receiver.next(HOOK, CREATED).header("X-Baserow-Delivery");
        await().atMost(Installation.PATIENCE)
                .until(
                        () -> rowhouse.sql()
                                .column(
                                        "select id from actions.webhook where table_id = ? and lease is null",
                                        table.id()),
                        found -> !found.isEmpty());

        rowhouse.faults().keepDown("actions-service");
        table.createRow("Name", "only logged");
        table.createRow("Name", "last");
        rowhouse.faults().kill("postgres");
        receiver.callsTo(HOOK).clear();
        receiver.answerWith(HOOK, 200);
        rowhouse.faults().resume();
        rowhouse.awaitReady();

        assertThat(receiver.next(HOOK, CREATED).header("X-Baserow-Delivery")).isEqualTo(id);
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("only logged");
        assertThat(receiver.next(HOOK, CREATED).names("items")).containsExactly("last");
    }
}
