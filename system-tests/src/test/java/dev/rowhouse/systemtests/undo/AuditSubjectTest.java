package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditSubjectTest extends SystemTest {
    private Table table;
    private Api log;

    @BeforeEach
    void createTable() {
        table = newTable("bolt");
        log = table.user().api().at(table.workspace().path() + "audit-log/");
    }

    @Test
    void anEditSaysFromWhatToWhatButKeepsNoSecretOrFilterValue() {
        Api api = table.user().api();
        Field qty = table.addField("Qty", "text");
        String view = "database/views/"
                + api.post("database/views/table/" + table.id() + "/", object("name", "All", "type", "grid"))
                        .ok()
                        .get("id")
                + "/";
        JsonNode filter = api.post(view + "filters/", object("field", qty.id(), "type", "equal", "value", "k7q"))
                .ok();
        api.patch("database/views/filter/" + filter.get("id") + "/", object("value", "k8q"))
                .ok();
        String slug = api.post(view + "rotate-slug/", null).ok().get("slug").asText();
        api.patch(view, object("public_view_password", "long enough")).ok();
        qty.change("name", "Amount", "type", "number");

        JsonNode entries = log.get("").ok().get("results");

        assertThat(entries.at("/0/subject/before").toString()).isEqualTo("{\"name\":\"Qty\",\"type\":\"text\"}");
        assertThat(entries.at("/0/subject/after").toString()).isEqualTo("{\"name\":\"Amount\",\"type\":\"number\"}");
        assertThat(entries.at("/1/subject/changed").toString()).isEqualTo("[\"public_view_password\"]");
        assertThat(entries.at("/1/subject").has("after")).isFalse();
        assertThat(entries.toString()).doesNotContain("k7q", "k8q", slug);
    }

    @Test
    void placesKeepTheirNamesAfterAPurge() {
        Table bins = table.database().createTable("Bins", "top");
        bins.updateRow(1, "Name", "low");
        bins.delete();
        Trash.empty(table.database());
        Trash.awaitNone(rowhouse, "catalog.user_table where id = " + bins.id());

        JsonNode names =
                log.withQuery("action_type", "update_rows").get("").ok().at("/results/0/names");

        assertThat(names.path("table_" + bins.id()).asText()).isEqualTo("Bins");
        assertThat(names.path("database_" + table.database().id()).asText()).isEqualTo("Base");
    }

    @Test
    void theFiltersListAllThatOccursEvenAFormerMember() {
        Teammate bo = Teammate.join(table.workspace());
        bo.user().api().get(table.workspace().path() + "audit-log/filters/").isRefused();
        bo.user().api().post(table.workspace().path() + "leave/", null).noContent();

        JsonNode choices = log.get("filters/").ok();

        assertThat(texts(choices.get("users"), "name")).containsExactly("Ada", "Bo");
        assertThat(choices.get("action_types").valueStream().map(JsonNode::asText))
                .containsExactlyInAnyOrderElementsOf(texts(log.get("").ok().get("results"), "action_type").stream()
                        .distinct()
                        .toList());
    }
}
