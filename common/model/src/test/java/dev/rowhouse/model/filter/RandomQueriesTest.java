package dev.rowhouse.model.filter;

import static dev.rowhouse.model.fixture.JsonShorthand.choices;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.fixture.ModelQuery;
import dev.rowhouse.model.fixture.ModelTable;
import dev.rowhouse.model.table.FieldOrder;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RandomQueriesTest {
    private static final long SEED = 20_240_301;
    private static final int ROWS = 50;
    private static final int QUERIES = 100;

    @Test
    void randomFiltersAndSortsAgreeWithPlainJavaAtOnceAndByCursor() {
        Random random = new Random(SEED);
        ModelTable table = tableOfEveryKind();
        List<RandomRow> rows = LongStream.rangeClosed(1, ROWS)
                .mapToObj(id -> RandomRow.random(id, random))
                .toList();
        rows.forEach(row -> table.createRow(row.cells()));
        RandomQueries queries = new RandomQueries(random, table);

        for (int number = 0; number < QUERIES; number++) {
            RandomQueries.Drawn<FilterTree> filter = queries.tree(2);
            RandomQueries.Sort sort = queries.sort();
            List<Long> expected = rows.stream()
                    .filter(filter::keeps)
                    .sorted(sort.comparator())
                    .map(RandomRow::id)
                    .toList();
            ModelQuery query = table.query().where(filter.part());
            for (FieldOrder step : sort.steps()) {
                query = query.orderBy(step);
            }

            assertThat(query.ids()).as("%s %s", filter.part(), sort.steps()).isEqualTo(expected);
            assertThat(query.idsByCursor(7 + random.nextInt(14)))
                    .as("by cursor: %s %s", filter.part(), sort.steps())
                    .isEqualTo(expected);
        }
    }

    private static ModelTable tableOfEveryKind() {
        ModelTable table = new ModelTable();
        List<ObjectNode> options = choices(RandomRow.OPTIONS.toArray(String[]::new));
        table.addField("Note", "long_text");
        table.addField("Price", "number", "number_decimal_places", 1, "number_negative", true);
        table.addField("Done", "boolean");
        table.addField("At", "date", "date_include_time", true);
        table.addField("State", "single_select", "select_options", options);
        table.addField("Tags", "multiple_select", "select_options", options);
        table.addLink("Stops", new ModelTable(RandomRow.CITIES.toArray(String[]::new)));
        return table;
    }
}
