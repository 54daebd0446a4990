package dev.rowhouse.systemtests.structure;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each action on a database or a table makes the round trip: note the state, do, undo, redo. */
class StructureUndoTest extends SystemTest {
    private Table table;
    private Database database;
    private Workspace workspace;
    private User ada;
    private Map<String, Object> scopes;

    @BeforeEach
    void createTable() {
        table = newTable("bolt", "nut");
        database = table.database();
        workspace = table.workspace();
        ada = table.user();
        scopes = object("workspace", workspace.id(), "application", database.id());
    }

    @Test
    void everyChangeToADatabase() {
        roundTrip("create_application", () -> workspace.createDatabase("Second"));
        long second = ids(state()).get(1);
        roundTrip(
                "update_application",
                () -> ada.api().patch(database.path(), object("name", "Store")).ok());
        roundTrip(
                "order_applications",
                () -> ada.api()
                        .post(workspace.databasesPath() + "order/", object("application_ids", List.of(second)))
                        .noContent());
        roundTrip("delete_application", database::delete);
        ada.undo(scopes).did("delete_application");
        assertThat(table.names()).containsExactly("bolt", "nut");
    }

    @Test
    void everyChangeToATable() {
        roundTrip("create_table", () -> database.createTable("Second", "row"));
        roundTrip(
                "create_table",
                () -> ada.api()
                        .post(database.tablesPath(), object("name", "Third", "base_table_id", table.id()))
                        .ok());
        long third = ids(state().get(0).get("tables")).get(2);
        roundTrip(
                "update_table",
                () -> ada.api()
                        .patch(table.path(), object("name", "Parts", "default_order", byName("DESC")))
                        .ok());
        assertThat(table.names()).containsExactly("nut", "bolt");
        roundTrip("order_tables", () -> order(ada, third));
        roundTrip("delete_table", table::delete);
    }

    @Test
    void undoingADeleteBringsBackTheLinksToTheTable() {
        Table orders = database.createTable("Orders", "first");
        orders.addField("Parts", "link_row", "link_row_table_id", table.id());
        orders.updateRow(1, "Parts", List.of(1, 2));
        table.delete();

        ada.undo(scopes).did("delete_table");

        assertThat(orders.shown("Parts")).containsExactly("[bolt, nut]");
        assertThat(workspace.trash()).isEmpty();
    }

    @Test
    void undoKeepsALaterChangeOfTheSamePropertyAndPassesOneOfAnother() {
        User otherTab = ada.inNewTab();
        ada.api().patch(table.path(), object("name", "Mine")).ok();
        otherTab.api()
                .patch(table.path(), object("default_order", byName("DESC")))
                .ok();
        ada.undo(scopes).did("update_table");
        assertThat(table.names()).containsExactly("nut", "bolt");

        ada.api().patch(table.path(), object("name", "Mine again")).ok();
        otherTab.api().patch(table.path(), object("name", "Theirs")).ok();
        ada.undo(scopes).wasSkipped();
        assertThat(ada.api().get(table.path()).ok().get("name").asText()).isEqualTo("Theirs");
    }

    @Test
    void undoKeepsALaterOrder() {
        Table second = database.createTable("Second", "row");
        Table third = database.createTable("Third", "row");
        order(ada, second.id());
        order(ada.inNewTab(), third.id());

        ada.undo(scopes).wasSkipped();

        assertThat(ids(state().get(0).get("tables"))).containsExactly(third.id(), second.id(), table.id());
    }

    @Test
    void aGroupThatMakesADatabaseAndItsTableIsOneStep() {
        JsonNode before = state();
        Database made = new Workspace(ada.inActionGroup(), workspace.id()).createDatabase("Made");
        Table inside = made.createTable("Inside", "row");
        Map<String, Object> both = object("workspace", workspace.id(), "application", made.id());

        ada.undo(both).did("create_table", "create_application");
        assertThat(state()).isEqualTo(before);
        assertThat(ada.redo(both).result()).isEqualTo("SUCCESS");
        assertThat(inside.names()).containsExactly("row");
    }

    private void roundTrip(String type, Runnable action) {
        JsonNode before = state();
        action.run();
        JsonNode after = state();
        assertThat(after).isNotEqualTo(before);

        ada.undo(scopes).did(type);
        assertThat(state()).isEqualTo(before);
        ada.redo(scopes).did(type);
        assertThat(state()).isEqualTo(after);
    }

    private JsonNode state() {
        return ada.api().get(workspace.databasesPath()).ok();
    }

    private void order(User user, long first) {
        user.api()
                .post(database.tablesPath() + "order/", object("table_ids", List.of(first)))
                .noContent();
    }

    private List<Map<String, Object>> byName(String direction) {
        return List.of(object("field", table.field("Name").id(), "order", direction));
    }
}
