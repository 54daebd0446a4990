package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.formulas.OrderBook.formula;
import static dev.rowhouse.systemtests.formulas.OrderBook.tryFormula;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.formulas.OrderBook;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nobody reads through a computed field what they may not read directly. */
class HiddenSourcesTest extends HidingTest {
    private Table orders;
    private Table items;
    private Table seen;
    private Field total;

    @BeforeEach
    void addUpPrices() {
        OrderBook book = OrderBook.in(database);
        orders = book.orders();
        items = book.items();
        total = book.addTotal();
        seen = bo.sees(orders);
    }

    @Test
    void whatReadsAHiddenFieldIsEmptyAndDoesNotNameIt() {
        orders.field("Name").change("type", "formula", "formula", "field('Total') * 2");
        assertThat(seen.column("Total")).containsExactly("3.75", "11.25", "0.00");

        bo.setRole(items.field("Price"), "NO_ACCESS");

        assertThat(seen.column("Total")).containsOnlyNulls();
        assertThat(seen.names()).containsOnlyNulls();
        assertThat(bo.sees(items).shown("Orders")).containsExactly("[]", "[, ]", "[]");
        assertThat(seen.fields().toString() + bo.sees(items).fields()).doesNotContain("Price");
        assertThat(seen.rowsApi()
                        .withQuery("search", "11.25")
                        .get("")
                        .ok()
                        .required("count")
                        .asInt())
                .isZero();
        assertThat(ids(seen.rowsApi()
                        .withQuery("order_by", "-Total")
                        .get("")
                        .ok()
                        .required("results")))
                .containsExactly(1L, 2L, 3L);
        seen.rowsApi().withQuery("filter__Total__higher_than", 5).get("").isRefused();
        seen.user().api().get(total.path() + "unique_row_values/").fails(401, "PERMISSION_DENIED");
        assertThat(orders.column("Total")).containsExactly("3.75", "11.25", "0.00");
    }

    @Test
    void aRollupCountsOnlyRowsInSightAtAnyDistance() {
        Colleague.setRowRule(items, items.addField("Owner", "multiple_collaborators"));
        items.updateRow(2, "Owner", bo.named());
        Table customers = database.createTable("Customers", "Ada");
        customers.addField("Orders", "link_row", "link_row_table_id", orders.id());
        customers.updateRow(1, "Orders", List.of(1, 2));
        formula(
                customers,
                "Spent",
                "concat(sum(lookup('Orders', 'Total')), ' for ', count(lookup('Orders', 'Items')))");

        assertThat(seen.column("Total")).containsExactly("1.25", "1.25", "0.00");
        assertThat(bo.sees(customers).column("Spent")).containsExactly("2.50 for 2");
        assertThat(customers.column("Spent")).containsExactly("15.00 for 4");

        bo.setRole(items, "NO_ACCESS");
        assertThat(bo.sees(customers).column("Spent")).containsOnlyNulls();
    }

    @Test
    void aBuilderCannotDefineStoreOrShareTheirWayToAHiddenField() {
        bo.setRole(orders, "BUILDER");
        bo.setRole(items.field("Price"), "NO_ACCESS");
        Field theirs = new Field(bo.user(), total.id());

        assertThat(tryFormula(seen, "lookup('Items', 'Price')")
                        .fails(400, "ERROR_WITH_FORMULA")
                        .toString())
                .isEqualTo(tryFormula(seen, "lookup('Items', 'Prize')")
                        .json()
                        .toString()
                        .replace("Prize", "Price"));
        tryFormula(seen, "field('Total')").fails(400, "ERROR_WITH_FORMULA");
        theirs.request(object("type", "number")).fails(401, "PERMISSION_DENIED");
        bo.user()
                .api()
                .withQuery("dry_run", true)
                .patch(total.path(), object("type", "count"))
                .fails(401, "PERMISSION_DENIED");
        bo.user()
                .api()
                .post(
                        "database/views/table/" + orders.id() + "/",
                        object("name", "Out", "type", "grid", "public", true))
                .isRefused();

        assertThat(theirs.change("name", "Sum").toString()).doesNotContain("Price");
        assertThat(orders.column("Sum")).containsExactly("3.75", "11.25", "0.00");
    }

    @Test
    void aVisitorGetsTheValuesOfASharedViewAndNoDefinitions() {
        formula(orders, "Dearest", "max(lookup('Items', 'Price'))");
        String slug = orders.user()
                .api()
                .post(
                        "database/views/table/" + orders.id() + "/",
                        object("name", "Out", "type", "grid", "public", true))
                .ok()
                .required("slug")
                .asText();

        assertThat(texts(
                        anonymous
                                .get("database/views/grid/" + slug + "/public/rows/")
                                .ok()
                                .required("results"),
                        total.column()))
                .containsExactly("3.75", "11.25", "0.00");
        assertThat(anonymous
                        .get("database/views/" + slug + "/public/info/")
                        .ok()
                        .toString())
                .contains("Dearest")
                .doesNotContain("Price", "through_field");
    }
}
