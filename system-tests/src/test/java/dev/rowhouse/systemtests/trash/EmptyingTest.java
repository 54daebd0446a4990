package dev.rowhouse.systemtests.trash;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EmptyingTest extends SystemTest {
    private Table table;
    private Workspace workspace;
    private Api trash;

    @BeforeEach
    void createTable() {
        table = newTable("a", "b", "c", "d");
        workspace = table.workspace();
        trash = table.user().api().at(workspace.trashPath());
    }

    @Test
    void onlyWhatWasCountedIsDestroyed() {
        table.deleteRows(1, 2);
        table.deleteRow(3);
        table.addField("Qty", "number").delete();
        JsonNode counted = trash.get("emptying/").ok();
        assertThat(counted.get("items").toString()).isEqualTo("{\"field\":1,\"row\":3}");

        table.delete();
        withReceipt(counted).delete("").noContent();

        assertThat(texts(trash.get("").ok().get("results"), "trash_item_type")).containsExactly("table");
    }

    @Test
    void aReceiptThatNoLongerHoldsDestroysNothing() {
        table.deleteRow(1);
        table.deleteRow(2);
        JsonNode counted = trash.get("emptying/").ok();
        table.restore("row", 1).noContent();

        withReceipt(counted).delete("").fails(409, "ERROR_CHANGED_SINCE");
        for (String malformed : List.of("", "7")) {
            trash.withQuery("receipt", malformed).delete("").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        }

        table.restore("row", 2).noContent();
    }

    @Test
    void aMemberIsToldWhatTheyMayRestoreAndDestroy() {
        Access access = new Access(workspace);
        User bo = access.newMember("Bo");
        access.assign(bo, Access.at(table), "EDITOR");
        Table bins = table.database().createTable("Bins", "top");
        table.deleteRow(1);
        table.addField("Qty", "number").delete();
        bins.deleteRow(1);
        bins.delete();
        Api asBo = bo.api().at(workspace.trashPath());

        JsonNode entries = asBo.get("").ok().get("results");
        assertThat(texts(entries, "trash_item_type")).containsExactly("table", "row", "field", "row");
        assertThat(texts(entries, "can_restore")).containsExactly("true", "false", "false", "true");
        assertThat(entries.at("/1/restore_first").asText()).isEqualTo("Bins");
        JsonNode counted = asBo.get("emptying/").ok();
        assertThat(counted.get("items").toString()).isEqualTo("{\"row\":1,\"table\":1}");
        assertThat(counted.get("kept").asInt()).isEqualTo(2);

        access.assign(bo, Access.at(workspace), "VIEWER");
        asBo.get("emptying/").isRefused();
    }

    @Test
    void aDeletedWorkspaceIsCountedWithItsTrash() {
        table.deleteRow(1);
        workspace.delete();

        assertThat(texts(trash.get("").ok().get("results"), "can_restore")).containsExactly("true", "false");
        JsonNode counted = trash.get("emptying/").ok();
        assertThat(counted.get("items").toString()).isEqualTo("{\"row\":1,\"workspace\":1}");
        withReceipt(counted).delete("").noContent();
        table.user().restore("workspace", workspace.id()).hasStatus(404);
    }

    private Api withReceipt(JsonNode counted) {
        return trash.withQuery("receipt", counted.required("receipt").asText());
    }
}
