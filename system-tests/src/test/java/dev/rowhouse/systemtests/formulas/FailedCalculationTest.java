package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class FailedCalculationTest extends SystemTest {
    @Test
    void aResultThatIsNoNumberIsHigherThanNone() {
        Table table = newTable("200", "many");
        table.addField("Qty", "formula", "formula", "tonumber(field('Name'))");
        table.addField("Same", "link_row", "link_row_table_id", table.id());
        table.addField("Qtys", "formula", "formula", "lookup('Same', 'Qty')");
        table.updateRow(1, "Same", List.of(1));
        table.updateRow(2, "Same", List.of(2));

        for (String filter : List.of("Qty__higher_than", "Qty__higher_than_or_equal", "Qtys__has_value_higher")) {
            assertThat(texts(
                            table.rowsApi()
                                    .withQuery("filter__" + filter, 100)
                                    .get("")
                                    .ok()
                                    .get("results"),
                            "Name"))
                    .as(filter)
                    .containsExactly("200");
        }
    }
}
