package dev.rowhouse.systemtests.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Sql;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of orders that each link to three of a thousand items, with or without computed fields.
 *
 * @param items where the first item is in every tenth order
 */
record ComputedTable(SeededTable orders, long items) {

    private static final int ITEMS = 1_000;
    private static final List<String> FORMULAS = List.of(
            "field('Field 2') * 1.21 + field('Field 7')",
            "concat(upper(field('Name')), ' / ', row_id())",
            "if(field('Field 3') && field('Field 2') > 500000, 'large', 'small')",
            "field('Field 4') + date_interval('30 days')",
            "round(field('Total') / 3, 2)");

    static ComputedTable create(Sql sql, Account account, int rows) {
        SeededTable orders = SeededTable.create(account, rows);
        JsonNode database =
                account.get("/api/database/tables/" + orders.id() + "/").required("database_id");
        List<List<String>> lines = Stream.concat(
                        Stream.of(List.of("Name", "Price")),
                        IntStream.rangeClosed(1, ITEMS).mapToObj(n -> List.of("Part " + n, n + ".50")))
                .toList();
        long items = account.post(
                        "/api/database/tables/database/" + database + "/",
                        Map.of("name", "Items", "data", lines, "first_row_header", true))
                .required("id")
                .asLong();
        JsonNode price = account.get("/api/database/fields/table/" + items + "/")
                .required(1)
                .required("id");
        account.patch("/api/database/fields/" + price + "/", Map.of("type", "number", "number_decimal_places", 2));
        ComputedTable table = new ComputedTable(orders, items);
        long link = table.add(
                account,
                Map.of("name", "Items", "type", "link_row", "link_row_table_id", items, "has_related_field", false));
        String pairs = "data.link_"
                + sql.column("select join_table_id from catalog.field where id = ?", link)
                        .get(0);
        sql.execute("""
                insert into %s select id, unnest(array[case when id %% 10 = 0 then 1 else 2 + id %% 300 end, 400 + id %% 293, 700 + id %% 283])
                from %s""".formatted(pairs, orders.sqlName()));
        orders.awaitSearchIndex(sql);
        sql.execute("vacuum analyze %s, %s, data.table_%d".formatted(orders.sqlName(), pairs, items));
        return table;
    }

    /** Adds two rollups and five formulas. */
    ComputedTable withComputedFields(Account account) {
        Map.of("Total", "sum", "Dearest", "max")
                .forEach((name, function) -> add(
                        account,
                        Map.of(
                                "name",
                                name,
                                "type",
                                "rollup",
                                "through_field_name",
                                "Items",
                                "target_field_name",
                                "Price",
                                "rollup_function",
                                function)));
        FORMULAS.forEach(formula -> add(account, Map.of("name", formula, "type", "formula", "formula", formula)));
        return this;
    }

    long add(Account account, Map<String, Object> field) {
        return account.post("/api/database/fields/table/" + orders.id() + "/", field)
                .required("id")
                .asLong();
    }
}
