package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.formulas.OrderBook.syncFormulas;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Whatever compiles must run. {@code -Dfuzz.seed} and {@code -Dfuzz.rounds} make a longer hunt of it. */
class FormulaFuzzTest extends SystemTest {
    private static final long SEED = Long.getLong("fuzz.seed", 12);
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 4);
    private static final int FORMULAS_A_ROUND = 60;

    private Table table;
    private JsonNode functions;

    @BeforeEach
    void makeTable() {
        table = RandomFormulas.awkwardTable(newDatabase());
        functions = table.user().api().get("database/formula/functions/").ok();
    }

    @Test
    void everyFunctionsExampleRuns() {
        assertAllRun(texts(functions, "example"));
    }

    @Test
    void aRandomFormulaIsRefusedOrCanBeReadSortedAndSearched() {
        RandomFormulas formulas = new RandomFormulas(SEED, functions);
        for (int round = 0; round < ROUNDS; round++) {
            List<String> sound = Stream.generate(formulas::next)
                    .limit(FORMULAS_A_ROUND)
                    .filter(this::isAccepted)
                    .toList();
            assertThat(sound).hasSizeGreaterThan(FORMULAS_A_ROUND / 2);
            assertAllRun(sound);
        }
    }

    private boolean isAccepted(String formula) {
        Reply reply = table.user()
                .api()
                .post("database/formula/" + table.id() + "/type/", object("name", "New", "formula", formula));
        assertThat(reply.status()).as("%s: %s", formula, reply).isIn(200, 400);
        return reply.status() == 200;
    }

    private void assertAllRun(List<String> formulas) {
        Map<String, String> byName =
                formulas.stream().collect(toMap(formula -> UUID.randomUUID().toString(), formula -> formula));
        syncFormulas(table, byName).ok();
        Reply all = table.rowsApi().withQuery("search", "2").get("");
        if (all.status() != 200) {
            byName.forEach((name, formula) -> assertThat(
                            table.rowsApi().withQuery("include", name).get("").status())
                    .as(formula)
                    .isEqualTo(200));
        }
        all.ok();
        assertThat(table.rows()).hasSize(4);
        List<String> sortable = table.fields()
                .valueStream()
                .filter(field -> field.has("formula")
                        && Stream.of("formula_type", "array_formula_type")
                                .noneMatch(key -> field.path(key).asText().matches("link|button|single_file")))
                .map(field -> field.required("name").asText())
                .toList();
        for (int first = 0; first < sortable.size(); first += 16) {
            List<String> order = sortable.subList(first, Math.min(first + 16, sortable.size()));
            Reply sorted = table.rowsApi()
                    .withQuery("order_by", String.join(",", order))
                    .withQuery("include", "Name")
                    .get("");
            assertThat(sorted.status())
                    .as("%s", order.stream().map(byName::get).toList())
                    .isEqualTo(200);
        }
    }
}
