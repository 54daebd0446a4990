package dev.rowhouse.systemtests.trash;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TrashTest extends SystemTest {
    private static final String PARENT_FIRST = "ERROR_CANNOT_RESTORE_PARENT_BEFORE_CHILD";

    private Table table;
    private Workspace workspace;
    private User ada;

    @BeforeEach
    void createTable() {
        table = newTable("bolt", "nut", "pin");
        workspace = table.workspace();
        ada = table.user();
    }

    @Test
    void aRowIsListedAndReturnsToItsPlace() {
        table.deleteRow(2);

        JsonNode entry = onlyEntry("row");
        assertThat(entry.get("user_who_trashed").asText()).isEqualTo("Ada");
        assertThat(entry.get("parent_name").asText()).isEqualTo("Things");
        assertThat(entry.get("names")).map(JsonNode::asText).containsExactly("nut");

        table.restore("row", 2).noContent();
        assertAllIsBack();
    }

    @Test
    void aBatchOfRowsIsOneEntry() {
        table.deleteRows(1, 3);

        JsonNode entry = onlyEntry("rows");
        assertThat(entry.get("names")).map(JsonNode::asText).containsExactly("bolt", "pin");

        table.restore("rows", entry.get("trash_item_id").asLong()).noContent();
        assertAllIsBack();
    }

    @Test
    void aFieldReturnsWithItsValues() {
        Field quantity = table.addField("Qty", "number");
        table.updateRow(2, "Qty", 20);

        quantity.delete();

        assertListedAndRestored("field", quantity.id(), "Qty");
        assertThat(table.column("Qty")).containsExactly(null, "20", null);
    }

    @Test
    void aTableReturns() {
        table.delete();

        assertListedAndRestored("table", table.id(), "Things");
    }

    @Test
    void aDatabaseReturns() {
        table.database().delete();

        assertListedAndRestored("application", table.database().id(), "Base");
    }

    @Test
    void aWorkspaceReturns() {
        workspace.delete();

        assertListedAndRestored("workspace", workspace.id(), "Work");
    }

    @Test
    void parentsReturnFirstAndLeaveTheirChildrenInTheTrash() {
        table.deleteRow(1);
        table.delete();
        table.database().delete();
        workspace.delete();
        assertThat(texts(workspace.trash(), "trash_item_type"))
                .containsExactly("workspace", "application", "table", "row");

        ada.restore("application", table.database().id()).fails(400, PARENT_FIRST);
        ada.restore("workspace", workspace.id()).noContent();
        ada.restore("table", table.id()).fails(400, PARENT_FIRST);
        ada.restore("application", table.database().id()).noContent();
        table.restore("row", 1).fails(400, PARENT_FIRST);
        ada.restore("table", table.id()).noContent();
        assertThat(table.names()).containsExactly("nut", "pin");

        table.restore("row", 1).noContent();
        assertAllIsBack();
    }

    @Test
    void anItemIsRestoredOnceAndCanBeDeletedAgain() {
        table.deleteRow(1);
        table.restore("row", 1).noContent();

        table.restore("row", 1).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        table.deleteRow(1);

        assertThat(onlyEntry("row").get("trash_item_id").asInt()).isEqualTo(1);
    }

    @Test
    void twoSimultaneousDeletesMakeOneEntry() {
        String field = table.addField("Qty", "number").path();
        for (String path : List.of(
                table.rowsPath() + "1/", field, table.path(), table.database().path(), workspace.path())) {
            int entries = workspace.trash().size();

            List<Reply> replies = inParallel(2, thread -> ada.api().delete(path));

            assertThat(replies)
                    .filteredOn(reply -> reply.status() >= 300)
                    .singleElement()
                    .satisfies(Reply::isRefused);
            assertThat(workspace.trash()).hasSize(entries + 1);
        }
    }

    private JsonNode onlyEntry(String type) {
        JsonNode entries = workspace.trash();
        assertThat(texts(entries, "trash_item_type")).containsExactly(type);
        return entries.get(0);
    }

    private void assertListedAndRestored(String type, long id, String name) {
        JsonNode entry = onlyEntry(type);
        assertThat(entry.get("trash_item_id").asLong()).isEqualTo(id);
        assertThat(entry.get("name").asText()).isEqualTo(name);

        ada.restore(type, id).noContent();
        assertAllIsBack();
    }

    private void assertAllIsBack() {
        assertThat(table.names()).containsExactly("bolt", "nut", "pin");
        assertThat(workspace.trash()).isEmpty();
    }
}
