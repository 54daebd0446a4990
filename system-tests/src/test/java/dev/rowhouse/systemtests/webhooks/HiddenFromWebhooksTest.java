package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HiddenFromWebhooksTest extends WebhookTest {
    private Access access;
    private User bo;

    @BeforeEach
    void addMember() {
        access = new Access(table.workspace());
        bo = access.newMember("Bo");
    }

    @Test
    void aWebhookIsSentOnlyWhatItsMakerSeesWhoeverRenamesIt() {
        Field code = table.addField("Code", "text");
        access.assign(bo, Access.at(code), "NO_ACCESS");
        Api bos = hook(table.as(bo), HOOK);
        Api adas = hook(table, "/ada");
        new Api(bos.base(), ada.api().headers(), Map.of())
                .patch("", object("name", "Renamed", "url", receiver.url(HOOK)))
                .ok();

        code.change("name", "Secret code");
        table.createRow("Name", "pin", "Secret code", "k7q");

        assertThat(receiver.next(HOOK, "rows.created").text()).contains("pin").doesNotContain("k7q", "Secret");
        assertThat(awaitState(adas, state -> state.get("calls").size() == 2).toString())
                .contains("k7q");
        assertThat(bo.api().get(webhooksOf(table)).ok().toString()).doesNotContain("k7q", "Secret");
    }

    @Test
    void aWebhookStopsWithItsMakersRightsUntilSomeoneTakesItOver() {
        Api webhook = new Api(hook(table.as(bo), HOOK).base(), ada.api().headers(), Map.of());
        ada.api().delete(access.membershipPath(bo)).noContent();

        table.createRow("Name", "pin");

        JsonNode stopped = awaitState(webhook, state -> !state.get("active").asBoolean());
        assertThat(stopped.at("/calls/0/error").asText()).contains("take it over");
        assertThat(receiver.callsTo(HOOK)).isEmpty();
        webhook.patch("", object("active", true)).ok();
        assertThat(receiver.next(HOOK, "rows.created").names("items")).containsExactly("pin");
    }

    @Test
    void aFormulaThatReadsAHiddenFieldIsSentWithoutItsText() {
        access.assign(bo, Access.at(table.addField("Salary", "number")), "NO_ACCESS");
        hook(table.as(bo), HOOK);

        table.addField("Bonus", "formula", "formula", "field('Salary') * 0.125");

        assertThat(receiver.next(HOOK, "field.created").text())
                .contains("Bonus")
                .doesNotContain("Salary", "0.125");
    }
}
