package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.formulas.OrderBook.syncFormulas;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.systemtests.client.Reply;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FormulaLimitsTest extends LimitTest {
    private static final Refusal BAD_FORMULA = new Refusal(400, "ERROR_WITH_FORMULA");

    @Test
    void lengthAndDepth() {
        endsAt(10_000, INVALID, length -> syncFormulas(table, Map.of("Long", "'" + text(length - 2) + "'")));
        endsAt(
                200,
                BAD_FORMULA,
                depth -> syncFormulas(table, Map.of("Deep", "abs(".repeat(depth - 1) + "1" + ")".repeat(depth - 1))));
    }

    @Test
    void chains() {
        table.addField("C0", "number");
        table.addField("Self", "link_row", "link_row_table_id", table.id());

        endsAt(100, BAD_FORMULA, length -> chain(length, "field('C%d')"));
        endsAt(10, BAD_FORMULA, length -> chain(length, "sum(lookup('Self', 'C%d'))"));
    }

    /** The field that passes the limit is the last, since the earlier ones have the first claim. */
    @Test
    void stepsOfATable() {
        Map<String, String> formulas = new HashMap<>();
        IntStream.range(0, 7).forEach(number -> formulas.put("F" + number, call(4_000, "1")));
        syncFormulas(table, formulas).ok();

        endsAt(30_000, BAD_FORMULA, steps -> {
            formulas.put("Rest", call(steps - 7 * 4_000, "1"));
            return syncFormulas(table, formulas);
        });
    }

    /** The formulas C1, C2 and so on, of which each uses the one before. */
    private Reply chain(int length, String step) {
        return syncFormulas(
                table,
                IntStream.range(0, length).boxed().collect(toMap(number -> "C" + (number + 1), step::formatted)));
    }

    /** The call is a step, and so is each of its arguments. */
    private static String call(int steps, String first) {
        return "concat(" + first + ",1".repeat(steps - 2) + ")";
    }
}
