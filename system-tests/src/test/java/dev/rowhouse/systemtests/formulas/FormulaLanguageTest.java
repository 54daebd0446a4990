package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.shown;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.formulas.OrderBook.check;
import static dev.rowhouse.systemtests.formulas.OrderBook.formula;
import static dev.rowhouse.systemtests.formulas.OrderBook.syncFormulas;
import static dev.rowhouse.systemtests.formulas.OrderBook.tryFormula;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FormulaLanguageTest extends SystemTest {
    private Database database;

    @BeforeEach
    void signUpOnce() {
        database = database == null ? newDatabase() : database;
    }

    @Test
    void aRenameKeepsTheResultAndTheBrackets() {
        Table table = withNumbers(2, 6);
        Field share = formula(table, "Share", "field('a') / (field('a') + field('b'))");

        table.field("a").change("name", "Part");

        assertThat(share.definition().required("formula").asText())
                .isEqualTo("field('Part') / (field('Part') + field('b'))");
        assertThat(table.column("Share")).containsExactly("0.2500000000");
    }

    @Test
    void aZeroDivisorSpoilsOnlyItsOwnCell() {
        Table table = withNumbers(6, 3);
        table.createRow("a", 1, "b", 0);
        formula(table, "Ratio", "field('a') / field('b')");

        assertThat(table.column("Ratio")).containsExactly("2.0000000000", "NaN");
        assertThat(table.rowsApi().withQuery("order_by", "Ratio").get("").ok().required("results"))
                .hasSize(2);
    }

    @Test
    void eachFormulaGivesWhatAUserWouldExpect() {
        Table table = withNumbers(1234, null);
        table.field("a").change("number_prefix", "€", "number_separator", "COMMA_PERIOD");
        table.addField("Day", "date");
        formula(table, "Month", "date_interval('1 month')");
        Map<String, Object> expected = object(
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

        syncFormulas(table, expected.keySet().stream().collect(toMap(formula -> formula, formula -> formula)))
                .ok();

        JsonNode row = table.row(1);
        expected.forEach((formula, cell) ->
                assertThat(row.required(formula).asText()).as(formula).isEqualTo(cell));
    }

    @Test
    void anErrorHasItsPlace() {
        Table table = withNumbers(1, 2);
        Map.of(
                        "  1 + upper(field('a'))",
                        "upper(field('a'))",
                        "field('a') + field('c')",
                        "'c'",
                        "1 + 'open",
                        "'open",
                        "1 2",
                        "2",
                        "year(1) # 2",
                        "#")
                .forEach((formula, wrong) -> {
                    JsonNode answer = check(table, formula).ok();
                    assertThat(formula.substring(
                                    answer.required("error_start").asInt(),
                                    answer.required("error_end").asInt()))
                            .isEqualTo(wrong);
                });
        assertThat(check(table, "field('a') > 1").ok().required("error").isNull())
                .isTrue();
    }

    @Test
    void aFieldThatIsUsedTwiceIsWorkedOutOnce() {
        OrderBook book = OrderBook.in(database);
        Map<String, String> formulas = new HashMap<>(
                Map.of("n0", "row_id()", "l0", "lookup('Items', 'Price')", "t0", "if(row_id() = 1, 'x', '')"));
        for (int i = 1; i <= 40; i++) {
            for (String chain : List.of("n", "l", "t")) {
                formulas.put(chain + i, "field('%1$s') + field('%1$s')".formatted(chain + (i - 1)));
            }
        }
        syncFormulas(book.orders(), formulas).ok();

        // Worked out afresh for each use, these would take 2^40 steps.
        JsonNode rows = book.orders()
                .rowsApi()
                .withQuery("include", "n40,l40,t21,t40")
                .withQuery("order_by", "-n40,l40")
                .get("")
                .ok()
                .required("results");
        assertThat(texts(rows, "n40")).containsExactly("" + (3L << 40), "" + (2L << 40), "" + (1L << 40));
        assertThat(shown(rows.get(1).required("l40"))).isEqualTo("[%d.00, %d.00]".formatted(5L << 38, 10L << 40));
        assertThat(texts(rows, "t21")).containsExactly("", "", "#ERROR!");
    }

    @Test
    void whatIsTooLargeIsRefused() {
        Table table = withNumbers(1, 2);
        table.addField("Self", "link_row", "link_row_table_id", table.id());

        tryFormula(table, "'" + "x".repeat(10_000) + "'").isInvalid("formula");
        assertThat(tryFormula(table, "abs(".repeat(201) + "1" + ")".repeat(201))
                        .fails(400, "ERROR_WITH_FORMULA")
                        .toString())
                .contains("200 deep");
        assertThat(chain(table, 101, "field('%1$s')")).contains("100 computed fields");
        assertThat(chain(table, 11, "sum(lookup('Self', '%1$s'))")).contains("10 links");
        assertThat(chain(
                        table,
                        9,
                        "sum(lookup('Self', '%1$s')) + max(lookup('Self', '%1$s')) + min(lookup('Self', '%1$s'))"))
                .contains("5000 steps");
    }

    @Test
    void theLargestFormulasStillRead() {
        Table table = withNumbers(1, 2);
        Map<String, String> formulas = new HashMap<>(
                Map.of("c1", "field('a')", "Deep", "length(totext(toduration(".repeat(66) + "1" + ")))".repeat(66)));
        IntStream.rangeClosed(2, 100).forEach(i -> formulas.put("c" + i, "field('c%d') + 1".formatted(i - 1)));
        syncFormulas(table, formulas).ok();

        assertThat(texts(List.of(table.row(1)), "c100")).containsExactly("100");
        assertThat(table.cell(1, "Deep")).isEqualTo("10");
    }

    /** Gives the sentence with which a chain of so many formulas is refused. */
    private static String chain(Table table, int length, String step) {
        Map<String, String> formulas = new LinkedHashMap<>();
        IntStream.rangeClosed(1, length)
                .forEach(i -> formulas.put("c" + i, step.formatted(i == 1 ? "a" : "c" + (i - 1))));
        return syncFormulas(table, formulas)
                .fails(400, "ERROR_WITH_FORMULA")
                .required("detail")
                .asText();
    }

    private Table withNumbers(Integer a, Integer b) {
        Table table = database.createTable("Numbers");
        table.addField("a", "number");
        table.addField("b", "number");
        table.createRow("a", a, "b", b);
        return table;
    }
}
