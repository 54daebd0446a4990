package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SharedInstallation;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueryLimitsTest extends LimitTest {
    private static final Refusal BAD_FILTERS = new Refusal(400, "ERROR_FILTERS_PARAM_VALIDATION_ERROR");

    @Test
    void filtersAndSearch() {
        Object filter = object("field", name.id(), "type", "empty");
        endsAt(200, BAD_FILTERS, count -> filter(object("filter_type", "AND", "filters", nCopies(count, filter))));
        endsAt(
                200,
                BAD_FILTERS,
                count -> filter(object(
                        "filter_type",
                        "AND",
                        "filters",
                        nCopies(100, filter),
                        "groups",
                        nCopies(count - 100, nested(1)))));
        endsAt(10, BAD_FILTERS, depth -> filter(nested(depth)));
        endsAt(
                10_000,
                BAD_FILTERS,
                length -> table.rowsApi()
                        .withQuery("filter__Name__equal", text(length))
                        .get(""));
        endsAt(
                1_000,
                INVALID_QUERY,
                length -> table.rowsApi().withQuery("search", text(length)).get(""));
    }

    @Test
    void fieldsToSortOrMatchBy() {
        List<String> fields = addFields(17).stream().map(Field::column).toList();
        Map<String, String> item = fields.stream().collect(toMap(field -> field, field -> "x"));

        endsAt(
                16,
                INVALID_QUERY,
                count -> api.withQuery("order_by", String.join(",", fields.subList(0, count)))
                        .get(table.rowsPath()));
        endsAt(
                16,
                INVALID,
                count -> api.post(
                        table.rowsPath() + "upsert/",
                        object("match", fields.subList(0, count), "items", List.of(item))));
    }

    @Test
    void distinctValuesAndDistributions() {
        endsAt(1_000, INVALID_QUERY, count -> api.withQuery("limit", count).get(name.path() + "unique_row_values/"));

        insertRows(20, "'twice ' || mod(n, 10)");
        JsonNode values = View.firstOf(table)
                .rows()
                .withQuery("type", "distribution")
                .get("aggregation/" + name.id() + "/")
                .ok()
                .required("value");
        assertThat(values).hasSize(10).allMatch(pair -> pair.get(1).asInt() == 2);
    }

    @Test
    void otherTablesInOneRequest() {
        List<Table> others = numbered(51, number -> table.database().createTable("T" + number));
        others.forEach(other -> table.addField("L" + other.id(), "link_row", "link_row_table_id", other.id()));

        endsAt(
                50,
                INVALID_QUERY,
                count -> api.get(table.rowsPath()
                        + others.stream()
                                .limit(count)
                                .map(other -> "L" + other.id() + "__join=Name")
                                .collect(joining("&", "?user_field_names=true&", ""))));
        endsAt(
                50,
                INVALID_QUERY,
                count -> api.get(others.stream()
                        .limit(count)
                        .map(other -> "table__" + other.id() + "=1")
                        .collect(joining("&", "database/rows/names/?", ""))));
        endsAt(
                1_000,
                INVALID_QUERY,
                count -> api.withQuery(
                                "table__" + table.id(), String.join(",", numbered(count, number -> "" + (number + 1))))
                        .get("database/rows/names/"));
    }

    /** The indexes for search are built last, so the others are complete by then. */
    @Test
    void automaticIndexes() {
        List<Field> fields = addFields(4 * 16 - 1);
        fields.subList(0, 17).forEach(field -> View.create(table, "grid").sort(field, "ASC"));
        insertRows(10_000, "null");
        table.database().createTable("Any change makes schema-service look");
        awaitIndexes(16, 4);

        for (Field field : fields.subList(17, 17 + 7)) {
            // Each replica counts for itself.
            IntStream.range(0, 20 * SharedInstallation.REPLICAS)
                    .forEach(request -> api.withQuery("order_by", field.column())
                            .withQuery("size", 1)
                            .get(table.rowsPath())
                            .ok());
        }
        table.addField("Too many to index for search", "text");
        awaitIndexes(16 + 6, 0);
    }

    private void awaitIndexes(int forOrders, int forSearch) {
        List<String> methods = Stream.concat(nCopies(forOrders, "btree").stream(), nCopies(forSearch, "gin").stream())
                .toList();
        await().atMost(Installation.PATIENCE)
                .untilAsserted(
                        () -> assertThat(rowhouse.sql().column("""
                select amname from data.automatic_indexes join pg_class on relname = name join pg_am on pg_am.oid = relam
                where table_id = ? and valid order by amname""", table.id())).isEqualTo(methods));
    }

    private Reply filter(Object tree) {
        return api.withQuery("filters", Json.write(tree)).get(table.rowsPath());
    }

    private static Map<String, Object> nested(int depth) {
        return object("filter_type", "AND", "groups", depth == 1 ? List.of() : List.of(nested(depth - 1)));
    }
}
