package dev.rowhouse.systemtests.queries;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FiltersTest extends SystemTest {
    @Test
    void aRowWithSeveralTagsOrLinksComesOnce() {
        Table table = newTable();
        Table cities = table.database().createTable("Cities", "York", "New York");
        table.addField(
                "Tags",
                "multiple_select",
                "select_options",
                List.of(object("value", "A", "color", "red"), object("value", "B", "color", "red")));
        table.addField("Stops", "link_row", "link_row_table_id", cities.id());
        table.createRow("Tags", List.of("A", "B"), "Stops", List.of(1, 2));
        long tag = ids(table.row(1).required("Tags")).get(0);

        assertThat(Listing.of(
                                table,
                                "filter_type",
                                "OR",
                                "filter__Tags__empty",
                                "",
                                "filter__Tags__multiple_select_has",
                                tag)
                        .rowIds())
                .containsExactly(1L);
        assertThat(Listing.of(table, "filter__Stops__link_row_contains", "york").rowIds())
                .containsExactly(1L);
        assertThat(Listing.of(table, "search", "york", "search_mode", "full-text-with-count")
                        .rowIds())
                .containsExactly(1L);
    }

    @Test
    void everyFieldTypeTakesItsListedFiltersWithAnyValueAndPagesInOrder() {
        Table table = newTable("one", "two");
        long link = table.addField("Next", "link_row", "link_row_table_id", table.id())
                .id();
        long target = table.field("Name").id();
        for (JsonNode type : table.user().api().get("database/field-types/").ok()) {
            String name = type.required("type").asText();
            // Each type takes the options that it knows.
            table.addField(
                    name,
                    name,
                    "link_row_table_id",
                    table.id(),
                    "has_related_field",
                    false,
                    "formula",
                    "1 + 1",
                    "through_field_id",
                    link,
                    "target_field_id",
                    target,
                    "rollup_function",
                    "count");
            List<Object> filters = new ArrayList<>();
            for (JsonNode filter : type.required("filters")) {
                Stream.of("1", "(\\\0[", "UTC?9999999?nr_years_ago")
                        .forEach(value -> filters.add(object("field", name, "type", filter.asText(), "value", value)));
            }
            // One filter of each pair, empty and not_empty, matches any row.
            assertThat(Listing.of(table, "filters", Json.write(object("filter_type", "OR", "filters", filters)))
                            .rowIds())
                    .as(name)
                    .containsExactly(1L, 2L);
            if (!List.of("password", "file").contains(name)) {
                assertThat(Listing.of(table, "order_by", "-" + name).rowIdsByCursor(1))
                        .as(name)
                        .hasSize(2);
            }
        }
        assertThat(texts(table.fields(), "type")).contains("password", "link_row", "ip_address");
        assertThat(Listing.of(table, "search", "tw", "search_mode", "full-text-with-count")
                        .rowIds())
                .containsExactly(2L);
        assertThat(Listing.of(table, "search", "ada", "search_mode", "full-text-with-count")
                        .rowIds())
                .containsExactly(1L, 2L);
    }

    @Test
    void whatIsTooLargeOrMisspeltIsRefused() {
        Table table = newTable("one");
        Object deep = object("filter_type", "AND");
        for (int depth = 0; depth < 10; depth++) {
            deep = object("filter_type", "AND", "groups", List.of(deep));
        }
        Object wide = object(
                "filter_type", "AND", "filters", Collections.nCopies(201, object("field", "Name", "type", "empty")));

        Listing.of(table, "filters", Json.write(deep)).reply().fails(400, "ERROR_FILTERS_PARAM_VALIDATION_ERROR");
        Listing.of(table, "filters", Json.write(wide)).reply().fails(400, "ERROR_FILTERS_PARAM_VALIDATION_ERROR");
        Listing.of(table, "filter__Name", "one").reply().fails(400, "ERROR_FILTERS_PARAM_VALIDATION_ERROR");
        Listing.of(table, "filter__Nome__equal", "one").reply().fails(400, "ERROR_FILTER_FIELD_NOT_FOUND");
        Listing.of(table, "search", "x".repeat(1_001)).reply().fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        Listing.of(table, "order_by", "Name,".repeat(17)).reply().fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        Listing.of(table, "view_id", 999_999_999).reply().fails(404, "ERROR_VIEW_DOES_NOT_EXIST");
    }

    @Test
    void nestedFiltersAndSeveralSortsHoldByPageAndByCursor() {
        // Longer than an index holds, and than a cursor carries.
        String start = "z".repeat(4_000);
        Table table = newTable();
        table.addField("State", "single_select", "select_options", choices("open", "closed"));
        table.createRows(List.of(
                object("Name", start + "a", "State", "closed"),
                object("Name", start + "b", "State", "closed"),
                object("Name", "left out", "State", "closed"),
                object("Name", "émile", "State", "open"),
                object("Name", start),
                object("Name", "Émile", "State", "closed")));
        Object either = object(
                "filter_type",
                "OR",
                "filters",
                List.of(
                        object("field", "Name", "type", "contains", "value", "ÉM"),
                        object("field", "Name", "type", "contains", "value", "zz")));
        Object filters = object(
                "filter_type",
                "AND",
                "filters",
                List.of(object("field", "State", "type", "not_empty")),
                "groups",
                List.of(either));

        Listing listing =
                Listing.of(table, "filters", Json.write(filters), "order_by", "State[order],-Name", "include", "State");

        assertThat(listing.rowIds()).containsExactly(4L, 2L, 1L, 6L);
        assertThat(listing.rowIdsByCursor(1)).containsExactly(4L, 2L, 1L, 6L);
    }
}
