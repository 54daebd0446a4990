package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.formulas.OrderBook.formula;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class DependenciesTest extends SystemTest {
    private Workspace workspace;
    private OrderBook book;
    private Table orders;
    private Table items;

    @BeforeEach
    void fillTheBook() {
        workspace = workspace == null ? newDatabase().workspace() : workspace;
        book = OrderBook.in(workspace.createDatabase("Shop"));
        orders = book.orders();
        items = book.items();
    }

    @Test
    void aChangeTwoTablesAwayReachesACachedModel() {
        book.addTotal();
        orders.field("Name").change("type", "formula", "formula", "field('Total') * 2");
        Table customers = orders.database().createTable("Customers", "Ada");
        customers.addField("Orders", "link_row", "link_row_table_id", orders.id(), "has_related_field", false);
        customers.updateRow(1, "Orders", List.of("7.50"));
        assertThat(customers.shown("Orders")).containsExactly("[7.50]");

        Field price = items.field("Price");
        price.change("number_decimal_places", 3);
        assertThat(customers.shown("Orders")).containsExactly("[7.500]");

        price.delete();
        assertThat(customers.shown("Orders")).containsExactly("[]");
        assertThat(orders.field("Total").definition().required("error").asText())
                .contains("\"Price\"");

        items.undo().did("delete_field");
        assertThat(customers.shown("Orders")).containsExactly("[7.500]");
    }

    @Test
    void aFormulaInTheTrashStillMeansTheSameFields() {
        Field twice = formula(orders, "Twice", "sum(lookup('Items', 'Price')) * 2");
        twice.delete();
        items.field("Price").change("name", "Cost");
        items.addField("Price", "number");

        orders.user().restore("field", twice.id()).noContent();

        assertThat(twice.definition().required("formula").asText()).isEqualTo("sum(lookup('Items', 'Cost')) * 2");
        assertThat(orders.column("Twice")).containsExactly("7.50", "22.50", "0.00");
    }

    @Test
    void anEditIsUndoneThoughItsFieldsHaveBeenRenamedSince() {
        Field edited = formula(orders, "Edited", "min(lookup('Items', 'Price'))");
        edited.change("formula", "max(lookup('Items', 'Price'))", "number_decimal_places", 0);
        items.inNewTab().field("Price").change("name", "Cost");

        orders.undo().did("update_field");

        assertThat(edited.definition().required("formula").asText()).isEqualTo("min(lookup('Items', 'Cost'))");
        assertThat(orders.column("Edited")).containsExactly("1.25", "1.25", "0.00");
    }

    @Test
    void aCircleThatARestoreClosesBreaksItsFieldsUntilOneIsMended() {
        Field first = formula(items, "First", "1");
        Field second = formula(items, "Second", "field('First') + 1");
        second.delete();
        Field other = formula(items, "Second", "5");
        first.change("formula", "field('Second')");
        other.delete();

        items.user().restore("field", second.id()).noContent();
        assertThat(first.definition().required("error").asText()).contains("in turn");
        assertThat(items.column("Second")).containsOnlyNulls();

        first.change("formula", "7");
        assertThat(items.column("Second")).containsOnly("8");
    }

    @Test
    void aCopyAndASnapshotReadTheirOwnFieldsAndOptions() {
        JsonNode options = items.addField("Kind", "single_select", "select_options", choices("metal", "wood"))
                .definition()
                .required("select_options");
        items.updateRow(3, "Kind", "wood");
        Field kinds = book.addLookup("Kinds", "Kind");
        book.addTotal();
        orders.user()
                .api()
                .post(
                        "database/views/" + View.firstOf(orders).id() + "/filters/",
                        object(
                                "field",
                                kinds.id(),
                                "type",
                                "has_value_equal",
                                "value",
                                options.get(1).required("id").asText()))
                .ok();

        for (Database copy : List.of(
                Copies.duplicate(orders.database()),
                Copies.restore(workspace, Copies.snapshot(orders.database(), "Then")))) {
            List<Long> tables = ids(copy.user().api().get(copy.tablesPath()).ok());
            Table copiedItems = new Table(copy, tables.get(0));
            Table copiedOrders = new Table(copy, tables.get(1));
            copiedItems.field("Price").change("name", "Cost");
            copiedItems.updateRow(3, "Cost", 20);

            JsonNode inView = copiedOrders
                    .rowsApi()
                    .withQuery("view_id", View.firstOf(copiedOrders).id())
                    .get("")
                    .ok()
                    .required("results");
            assertThat(texts(inView, "Total")).containsExactly("21.25");
        }
        assertThat(orders.column("Total")).containsExactly("3.75", "11.25", "0.00");
    }

    @Test
    void aTableMadeLikeAnotherHasItsFormulasWhateverTheirOrder() {
        Field early = formula(orders, "Early", "1.00");
        book.addTotal();
        early.change("formula", "field('Total') + 1");

        JsonNode made = orders.user()
                .api()
                .post(orders.database().tablesPath(), object("name", "Like", "base_table_id", orders.id()))
                .ok();

        Table like = new Table(orders.database(), made.required("id").asLong());
        assertThat(like.cell(like.createRow("Items", List.of(3)), "Early")).isEqualTo("11.00");
    }

    @Test
    void theReplyToAWriteSeesThatWriteThroughALink() {
        book.addTotal();
        formula(items, "Turnover", "sum(lookup('Orders', 'Total'))");

        assertThat(items.updateRow(1, "Price", 100).required("Turnover").asText())
                .isEqualTo("101.25");
    }

    @Test
    void aLookupAsPrimaryFieldNamesSortsAndFindsItsRows() {
        orders.field("Name").change("type", "lookup", "through_field_name", "Items", "target_field_name", "Name");
        orders.updateRow(3, "Items", List.of(3));

        assertThat(items.shown("Orders")).containsExactly("[bolt, nut]", "[bolt, nut, nut, peg]", "[nut, peg, peg]");
        assertThat(ids(items.rowsApi()
                        .withQuery("order_by", "-Orders")
                        .get("")
                        .ok()
                        .required("results")))
                .containsExactly(3L, 2L, 1L);
        assertThat(ids(orders.rowsApi().withQuery("search", "PEG").get("").ok().required("results")))
                .containsExactly(2L, 3L);
    }

    @Test
    void aViewGroupsAndPagesByComputedFields() {
        Field dear = formula(orders, "Dear", "sum(lookup('Items', 'Price')) > 5");
        book.addLookup("Prices", "Price");
        JsonNode grouped = orders.user()
                .api()
                .withQuery("group_by", dear.column())
                .get("database/views/grid/" + View.firstOf(orders).id() + "/")
                .ok();
        assertThat(texts(grouped.required("group_by_metadata").required(dear.column()), "count"))
                .containsExactly("2", "1");

        List<Long> walked = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            JsonNode page = orders.rowsApi()
                    .withQuery("order_by", "Dear,-Prices")
                    .withQuery("size", 1)
                    .withQuery("cursor", cursor)
                    .get("")
                    .ok();
            walked.addAll(ids(page.required("results")));
            cursor = page.required("next_cursor").textValue();
        }
        assertThat(walked).containsExactly(1L, 3L, 2L);
    }
}
