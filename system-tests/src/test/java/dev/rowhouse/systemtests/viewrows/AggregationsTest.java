package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.Test;

class AggregationsTest extends SystemTest {
    @Test
    void numbersKeepEveryDigit() {
        Table table = newTable();
        Field big = table.addField("Big", "number");
        table.createRow("Big", "9007199254740993");
        View view = View.create(table, "grid");

        assertThat(List.of("min", "sum", "average", "median"))
                .allSatisfy(type ->
                        assertThat(aggregate(view, big, type).body()).isEqualTo("{\"value\":9007199254740993}"));
    }

    @Test
    void savedAggregationsFollowTheFiltersAndEveryChange() {
        Table table = newTable("bolt", "nut");
        Field time = table.addField("Time", "duration");
        View view = View.create(table, "grid").aggregate(time, "sum").filter(table.field("Name"), "equal", "bolt");
        Api rows = view.rows().withQuery("include", "total");
        assertThat(rows.get("aggregations/").ok().get(time.column()).isNull()).isTrue();

        table.updateRows(List.of(object("id", 1, "Time", 60), object("id", 2, "Time", 120)));

        assertThat(rows.get("aggregations/").ok()).hasToString("{\"" + time.column() + "\":\"60.0\",\"total\":1}");
        time.delete();
        assertThat(rows.get("aggregations/").ok()).hasToString("{\"total\":1}");
        aggregate(view, time, "sum").fails(404, "ERROR_FIELD_DOES_NOT_EXIST");
    }

    @Test
    void anAggregationThatDoesNotFitItsFieldIsRefusedByName() {
        Table table = newTable("bolt");
        View view = View.create(table, "grid");

        assertThat(aggregate(view, table.field("Name"), "distribution").ok()).hasToString("{\"value\":[[\"bolt\",1]]}");
        aggregate(view, table.field("Name"), "sum").fails(400, "ERROR_AGGREGATION_DOES_NOT_SUPPORTED_FIELD");
    }

    private static Reply aggregate(View view, Field field, String type) {
        return view.rows().withQuery("type", type).get("aggregation/" + field.id() + "/");
    }
}
