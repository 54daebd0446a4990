package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.formulas.OrderBook.check;
import static dev.rowhouse.systemtests.formulas.OrderBook.formula;
import static dev.rowhouse.systemtests.formulas.OrderBook.tryFormula;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the services make of a formula. The language itself is tested in the model. */
class FormulaRoutesTest extends SystemTest {
    private Table table;

    @BeforeEach
    void addTwoNumbers() {
        table = newTable();
        table.addField("a", "number");
        table.addField("b", "number");
        table.createRow("a", 2, "b", 6);
    }

    @Test
    void aRenameKeepsTheResultAndTheBrackets() {
        Field share = formula(table, "Share", "field('a') / (field('a') + field('b'))");

        table.field("a").change("name", "Part");

        assertThat(share.definition().required("formula").asText())
                .isEqualTo("field('Part') / (field('Part') + field('b'))");
        assertThat(table.column("Share")).containsExactly("0.2500000000");
    }

    @Test
    void aCheckGivesThePlaceOfAnError() {
        String formula = "  1 + upper(field('a'))";
        JsonNode answer = check(table, formula).ok();

        assertThat(formula.substring(
                        answer.required("error_start").asInt(),
                        answer.required("error_end").asInt()))
                .isEqualTo("upper(field('a'))");
        assertThat(check(table, "field('a') > 1").ok().required("error").isNull())
                .isTrue();
    }

    @Test
    void whatIsTooLargeIsRefused() {
        tryFormula(table, "'" + "x".repeat(10_000) + "'").isInvalid("formula");
        assertThat(tryFormula(table, "abs(".repeat(201) + "1" + ")".repeat(201))
                        .fails(400, "ERROR_WITH_FORMULA")
                        .toString())
                .contains("200 deep");
    }

    @Test
    void aListedFunctionTakesWhatItsSignatureSays() {
        Api formulas = table.user().api().at("database/formula/");
        JsonNode functions = formulas.get("functions/").ok();
        JsonNode left = functions.get(texts(functions, "name").indexOf("left"));
        String route = table.id() + "/type/";

        assertThat(left.required("signatures")).hasToString("[\"left(text, number): text\"]");
        formulas.post(route, object("name", "New", "formula", left.required("example")))
                .ok();
        formulas.post(route, object("name", "New", "formula", "left(1, 2)")).fails(400, "ERROR_WITH_FORMULA");
    }
}
