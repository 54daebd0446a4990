package dev.rowhouse.model.formula;

import static dev.rowhouse.model.fixture.JsonShorthand.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.formula.syntax.FormulaException;
import dev.rowhouse.model.formula.syntax.Span;
import dev.rowhouse.model.table.FieldOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FormulaLanguageTest {
    @Test
    void aZeroDivisorSpoilsOnlyItsOwnCell() {
        ModelTable table = withNumbers(6, 3);
        table.createRow("a", 1, "b", 0);
        table.addFormula("Ratio", "field('a') / field('b')");

        assertThat(table.shown("Ratio")).containsExactly("2.0000000000", "NaN");
        assertThat(table.query().orderBy("Ratio", FieldOrder.Direction.ASC).ids())
                .hasSize(2);
    }

    @Test
    void eachFormulaGivesWhatAUserWouldExpect() {
        ModelTable table = withNumbers(1234, null);
        table.convert("a", "number", "number_prefix", "€", "number_separator", "COMMA_PERIOD");
        table.addField("Day", "date");
        table.addFormula("Month", "date_interval('1 month')");
        ObjectNode expected = object(
                "1 < 2 && 2 < 1 || 3 = 3", "true",
                "field('b') = 1", "false",
                "field('b') != 1", "true",
                "field('Day') != today()", "true",
                "field('Day') < today()", "null",
                "totext(field('a'))", "€1,234",
                "concat(field('a'), '')", "1234",
                "totext(1 / 3)", "0.3333333333",
                "totext(toduration(5400))", "0d 1:30:00",
                "-field('a') - -1", "-1233",
                "round(1 / 3 * 1.5, 0)", "1",
                "todate('2024-01-31', 'YYYY-MM-DD') + field('Month')", "2024-02-29",
                "power(10, 60)", "NaN",
                "power(-8, 0.5)", "NaN",
                "exp(1000000)", "NaN",
                "log(1, 5)", "NaN",
                "power(10, 40) * power(10, 40)", "NaN",
                "today() + toduration(power(10, 30))", "null",
                "today() - date_interval('9000 years')", "null",
                "datetime_format_tz(now(), 'HH24', 'Nowhere')", "",
                "left('abc', power(10, 30))", "abc",
                "encode_uri_component('é 🙂')", "%C3%A9%20%F0%9F%99%82");

        expected.forEachEntry((formula, cell) -> {
            table.addFormula("Tried", formula);
            assertThat(table.shown("Tried")).as(formula).containsExactly(cell.asText());
        });
    }

    @Test
    void anErrorHasItsPlace() {
        ModelTable table = withNumbers(1, 2);

        Map.of("1 + upper(field('a'))", "upper(field('a'))", "field('a') + field('c')", "'c'")
                .forEach((formula, wrong) -> {
                    Span span = catchThrowableOfType(FormulaException.class, () -> table.addFormula("Tried", formula))
                            .span();
                    assertThat(formula.substring(span.start(), span.end())).isEqualTo(wrong);
                });
    }

    @Test
    void aFieldThatIsUsedTwiceIsWorkedOutOnce() {
        ModelTable orders = orders();
        Map<String, String> formulas = new HashMap<>(
                Map.of("n0", "row_id()", "l0", "lookup('Items', 'Price')", "t0", "if(row_id() = 1, 'x', '')"));
        for (int i = 1; i <= 40; i++) {
            for (String chain : List.of("n", "l", "t")) {
                formulas.put(chain + i, "field('%1$s') + field('%1$s')".formatted(chain + (i - 1)));
            }
        }
        orders.addFormulas(formulas);

        // Worked out afresh for each use, these would take 2^40 steps.
        assertThat(orders.shown("n40")).containsExactly("" + (1L << 40), "" + (2L << 40), "" + (3L << 40));
        assertThat(orders.shown("l40").get(1)).isEqualTo("[%d.00, %d.00]".formatted(5L << 38, 10L << 40));
        assertThat(orders.rows(List.of("t21", "t40")))
                .map(row -> row.get("t21").asText())
                .containsExactly("#ERROR!", "", "");
        assertThat(orders.query()
                        .orderBy("n40", FieldOrder.Direction.DESC)
                        .orderBy("l40", FieldOrder.Direction.ASC)
                        .ids())
                .containsExactly(3L, 2L, 1L);
    }

    @Test
    void listsOfListsPairUpAndCanBeFiltered() {
        ModelTable orders = orders();
        orders.addField("Prices", "lookup", "through_field_name", "Items", "target_field_name", "Price");
        orders.addField("Names", "lookup", "through_field_name", "Items", "target_field_name", "Name");
        ModelTable customers = new ModelTable("Ada", "Bo");
        customers.addLink("Orders", orders);
        customers.updateRow(1, "Orders", List.of(1, 2));

        customers.addFormula("Spent", "sum(lookup('Orders', 'Prices'))");
        customers.addFormula("Cheap", "join(filter(lookup('Orders', 'Names'), lookup('Orders', 'Prices') < 5), ' ')");
        customers.addFormula("All", "lookup('Orders', 'Prices')");

        assertThat(customers.shown("Spent")).containsExactly("15.00", "0.00");
        assertThat(customers.shown("Cheap").get(0)).isEqualTo("bolt nut nut");
        assertThat(customers.query().where("All", "has_value_higher", 9).ids()).containsExactly(1L);
    }

    private static ModelTable withNumbers(Integer a, Integer b) {
        ModelTable table = new ModelTable();
        table.addField("a", "number");
        table.addField("b", "number");
        table.createRow("a", a, "b", b);
        return table;
    }

    /** One links to a bolt and a nut, one to the nut and a peg, and one to nothing. */
    private static ModelTable orders() {
        ModelTable items = new ModelTable();
        items.addField("Price", "number", "number_decimal_places", 2);
        items.createRow("Name", "bolt", "Price", "2.50");
        items.createRow("Name", "nut", "Price", "1.25");
        items.createRow("Name", "peg", "Price", "10");
        ModelTable orders = new ModelTable();
        orders.addLink("Items", items);
        orders.createRow("Items", List.of(1, 2));
        orders.createRow("Items", List.of(2, 3));
        orders.createRow();
        return orders;
    }
}
