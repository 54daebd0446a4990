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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AggregationsTest extends SystemTest {
    private static final List<String> TYPES = List.of(
            "count",
            "empty_count",
            "not_empty_count",
            "unique_count",
            "min",
            "max",
            "sum",
            "average",
            "median",
            "decile",
            "variance",
            "std_dev",
            "distribution");

    @Test
    void emptyCellsAreLeftOutOfTheArithmetic() {
        Table table = newTable("empty");
        Field qty = table.addField("Qty", "number");
        table.createRows(Stream.of(2, 4, 4, 4, 5, 5, 7, 9)
                .map(number -> object("Qty", number))
                .toList());
        View view = View.create(table, "grid");

        assertThat(TYPES)
                .map(type -> aggregate(view, qty, type).ok().get("value").toString())
                .containsExactly(
                        "9",
                        "1",
                        "8",
                        "5",
                        "2",
                        "9",
                        "40",
                        "5",
                        "4.5",
                        "[3.4,4,4,4,4.5,5,5,6.2,7.6]",
                        "4",
                        "2",
                        "[[4,3],[5,2],[2,1],[7,1],[9,1],[null,1]]");
    }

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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text",
                "boolean",
                "date",
                "rating",
                "duration",
                "single_select",
                "multiple_select",
                "multiple_collaborators",
                "created_on",
                "created_by",
                "uuid",
                "autonumber",
                "ip_address",
                "password"
            })
    void aFieldIsAggregatedOrRefusedByName(String fieldType) {
        Table table = newTable("bolt");
        Field field = table.addField("Cell", fieldType);
        View view = View.create(table, "grid");

        for (String type : TYPES) {
            Reply reply = aggregate(view, field, type);
            if (reply.status() != 200) {
                reply.fails(400, "ERROR_AGGREGATION_DOES_NOT_SUPPORTED_FIELD");
                assertThat(type).isNotIn("count", "empty_count", "not_empty_count");
            }
        }
    }

    private static Reply aggregate(View view, Field field, String type) {
        return view.rows().withQuery("type", type).get("aggregation/" + field.id() + "/");
    }
}
