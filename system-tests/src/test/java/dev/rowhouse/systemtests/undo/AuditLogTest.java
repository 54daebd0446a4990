package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AuditLogTest extends SystemTest {

    private Table table;
    private Api log;

    @BeforeEach
    void createTable() {
        table = newTable("bolt", "nut");
        log = table.user().api().at(table.workspace().path() + "audit-log/");
    }

    @Test
    void listsActionsStepsAndRestoresButNotWhatFollowsFromThem() {
        table.addField(
                "Twin",
                "link_row",
                "link_row_table_id",
                table.database().createTable("Bins").id());
        table.updateRows(List.of(object("id", 1, "Name", "k7q"), object("id", 2, "Name", "k8q")));
        table.undo().did("update_rows");
        table.redo().did("update_rows");
        table.deleteRow(2);
        table.restore("row", 2).noContent();
        table.undo().wasSkipped();

        JsonNode entries = entries(log);

        assertThat(texts(entries, "action_type"))
                .containsExactly(
                        "restore_from_trash",
                        "delete_row",
                        "update_rows",
                        "update_rows",
                        "update_rows",
                        "create_field",
                        "create_table",
                        "create_table",
                        "create_application",
                        "create_group");
        assertThat(texts(entries, "action_command_type")).startsWith("DO", "DO", "REDO", "UNDO", "DO");
        assertThat(entries.requiredAt("/3/subject/row_ids").toString()).isEqualTo("[1,2]");
        assertThat(entries.requiredAt("/3/subject/table_id").asLong()).isEqualTo(table.id());
        assertThat(entries.requiredAt("/5/subject/name").asText()).isEqualTo("Twin");
        assertThat(entries.toString()).doesNotContain("k7q");
    }

    @Test
    void changesToAccessAreEnteredWhetherOrNotTheyCanBeUndone() {
        Teammate.join(table.workspace()).withRole("VIEWER", "table", table.id());

        JsonNode entries = entries(log);

        assertThat(texts(entries, "action_type")).startsWith("assign_role").contains("group_user_added");
        assertThat(entries.requiredAt("/0/subject").toString()).contains("VIEWER");
    }

    @Test
    void filtersAndPages() {
        Teammate bo = Teammate.join(table.workspace());
        table.updateRow(1, "Name", "Ada's");
        table.as(bo.user()).updateRow(2, "Name", "Bo's");
        table.updateRow(1, "Name", "Ada's again");
        Api edits = log.withQuery("action_type", "update_rows");
        JsonNode all = entries(edits);
        String middle = all.requiredAt("/1/timestamp").asText();

        assertThat(all).hasSize(3);
        assertThat(entries(edits.withQuery("user_id", bo.id()))).containsExactly(all.get(1));
        assertThat(entries(edits.withQuery("from", middle))).containsExactly(all.get(0), all.get(1));
        assertThat(entries(edits.withQuery("to", middle))).containsExactly(all.get(1), all.get(2));
        assertThat(entries(edits.withQuery(
                        "to", all.requiredAt("/0/timestamp").asText().substring(0, 10))))
                .hasSize(3);
        assertThat(entries(edits.withQuery("to", "2001-01-01T00:00:00+02:00"))).isEmpty();
        assertThat(entries(edits.withQuery("size", 2).withQuery("page", 2))).containsExactly(all.get(2));
    }

    @Test
    void onlyTheWorkspacesAdminsReadIt() {
        String path = table.workspace().path() + "audit-log/";

        Teammate.join(table.workspace()).user().api().get(path).isRefused();
        signUp("Eve").api().get(path).fails(400, "ERROR_USER_NOT_IN_GROUP");
        anonymous.get(path).hasStatus(401);
    }

    @Test
    void aMalformedFilterIsNamed() {
        Map.of("user_id", "Ada", "action_type", "a b", "from", "yesterday", "to", "2025-02-30")
                .forEach((name, value) -> assertThat(log.withQuery(name, value)
                                .get("")
                                .hasStatus(400)
                                .body())
                        .contains(name));
    }

    private static JsonNode entries(Api log) {
        return log.get("").ok().required("results");
    }
}
