package dev.rowhouse.systemtests.queries;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RandomQueriesTest extends SystemTest {
    private static final long SEED = 20_240_301;
    private static final int ROWS = 50;
    private static final int QUERIES = 60;

    @Test
    void randomFiltersAndSortsAgreeWithPlainJavaByPageAndByCursor() {
        Random random = new Random(SEED);
        Table table = tableOfEveryKind();
        List<SampleRow> rows = LongStream.rangeClosed(1, ROWS)
                .mapToObj(id -> SampleRow.random(id, random))
                .toList();
        table.createRows(rows.stream().map(SampleRow::cells).toList());
        RandomQueries queries = new RandomQueries(random, optionIds(table, "State"), optionIds(table, "Tags"));

        for (int number = 0; number < QUERIES; number++) {
            RandomQueries.Filter filter = queries.tree(2);
            RandomQueries.Sort sort = queries.sort();
            List<Long> expected = rows.stream()
                    .filter(filter::keeps)
                    .sorted(sort.comparator())
                    .map(SampleRow::id)
                    .toList();
            Listing listing = Listing.of(
                    table, "filters", Json.write(filter.json()), "order_by", sort.orderBy(), "include", "Done");

            assertThat(listing.rowIds()).as("%s", listing.api().query()).isEqualTo(expected);
            assertThat(listing.rowIdsByCursor(7 + random.nextInt(14)))
                    .as("by cursor: %s", listing.api().query())
                    .isEqualTo(expected);
        }
    }

    private Table tableOfEveryKind() {
        Table table = newTable();
        Table cities = table.database().createTable("Cities", SampleRow.CITIES.toArray(String[]::new));
        List<Map<String, Object>> options = SampleRow.OPTIONS.stream()
                .map(value -> object("value", value, "color", "red"))
                .toList();
        table.addField("Note", "long_text");
        table.addField("Price", "number", "number_decimal_places", 1, "number_negative", true);
        table.addField("Done", "boolean");
        table.addField("At", "date", "date_include_time", true);
        table.addField("State", "single_select", "select_options", options);
        table.addField("Tags", "multiple_select", "select_options", options);
        table.addField("Stops", "link_row", "link_row_table_id", cities.id());
        return table;
    }

    private static Map<String, Long> optionIds(Table table, String field) {
        return table.user()
                .api()
                .get(table.field(field).path())
                .ok()
                .required("select_options")
                .valueStream()
                .collect(toMap(
                        option -> option.required("value").asText(),
                        option -> option.required("id").asLong()));
    }
}
