package dev.rowhouse.systemtests.formulas;

import static dev.rowhouse.systemtests.client.Json.object;

import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;

/** Two orders, and three items that they link to: bolt and nut, and nut and peg. A third order has none. */
public record OrderBook(Table orders, Table items) {
    public static OrderBook in(Database database) {
        Table items = database.createTable("Items", "bolt", "nut", "peg");
        items.addField("Price", "number", "number_decimal_places", 2);
        items.updateRows(List.of(
                object("id", 1, "Price", "2.50"), object("id", 2, "Price", "1.25"), object("id", 3, "Price", "10")));
        Table orders = database.createTable("Orders", "first", "second", "bare");
        orders.addField("Items", "link_row", "link_row_table_id", items.id());
        orders.updateRows(List.of(object("id", 1, "Items", List.of(1, 2)), object("id", 2, "Items", List.of(2, 3))));
        return new OrderBook(orders, items);
    }

    public static Field formula(Table table, String name, String formula) {
        return table.addField(name, "formula", "formula", formula);
    }

    public static Reply tryFormula(Table table, String formula) {
        return table.user()
                .api()
                .post(table.fieldsPath(), object("name", "Tried", "type", "formula", "formula", formula));
    }

    public static Reply check(Table table, String formula) {
        return table.user()
                .api()
                .post("database/formula/" + table.id() + "/check/", object("name", "Tried", "formula", formula));
    }

    /** Makes the table's formulas these, by name, in one request. */
    public static Reply syncFormulas(Table table, Map<String, String> formulas) {
        List<Map<String, Object>> fields = formulas.entrySet().stream()
                .map(one -> object(
                        "external_key",
                        one.getKey(),
                        "name",
                        one.getKey(),
                        "type",
                        "formula",
                        "formula",
                        one.getValue()))
                .toList();
        return table.user()
                .api()
                .send("PUT", table.fieldsPath() + "sync/", object("fields", fields, "trash_missing", true));
    }

    /** The rollup Total: 3.75, 11.25 and 0.00. */
    public Field addTotal() {
        return orders.addField(
                "Total",
                "rollup",
                "through_field_name",
                "Items",
                "target_field_name",
                "Price",
                "rollup_function",
                "sum");
    }

    public Field addLookup(String name, String target) {
        return orders.addField(name, "lookup", "through_field_name", "Items", "target_field_name", target);
    }
}
