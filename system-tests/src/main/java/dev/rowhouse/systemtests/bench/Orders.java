package dev.rowhouse.systemtests.bench;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;

/** A table as people make them: 20 fields of many types, with selects and a link to 1,000 customers. */
final class Orders {
    static final String SORTED = "Street";
    static final String EDITED = "City";
    static final String FILTERED = "Quantity";

    private static final int CUSTOMERS = 1_000;
    private static final List<String> TEXTS =
            List.of(SORTED, EDITED, "Region", "Carrier", "Contact", "Product", "Variant");
    private static final List<String> OPTIONS =
            List.of("red", "amber", "green", "teal", "blue", "plum", "pink", "slate");

    private Orders() {}

    static SeededTable create(Shop shop, int rows) {
        long customers = shop.createList("Customer", CUSTOMERS).id();
        long table = shop.createTable("Orders", List.of("Name", "Notes"));
        Map<String, Object> cents = Map.of("number_decimal_places", 2);
        Map<String, Object> choices = Map.of(
                "select_options",
                OPTIONS.stream()
                        .map(value -> Map.of("value", value, "color", "blue"))
                        .toList());
        shop.addField(table, FILTERED, "number", Map.of());
        TEXTS.forEach(name -> shop.addField(table, name, "text", Map.of()));
        shop.addField(table, "Email", "email", Map.of());
        shop.addField(table, "Price", "number", cents);
        shop.addField(table, "Cost", "number", cents);
        shop.addField(table, "Due", "date", Map.of());
        shop.addField(table, "Placed", "date", Map.of("date_include_time", true));
        shop.addField(table, "Paid", "boolean", Map.of());
        shop.addField(table, "Sent", "boolean", Map.of());
        shop.addField(table, "Status", "single_select", choices);
        shop.addField(table, "Tags", "multiple_select", choices);
        shop.addField(table, "Customer", "link_row", Map.of("link_row_table_id", customers));
        return shop.fill(table, rows, Orders::row);
    }

    /** The same in every run. */
    static Map<String, Object> row(int id) {
        Random random = new Random(new SplittableRandom(id).nextLong());
        Map<String, Object> cells = new HashMap<>();
        cells.put("Name", Words.of(2, random) + " " + id);
        cells.put("Notes", Words.of(15, random));
        cells.put(FILTERED, random.nextInt(1_000));
        TEXTS.forEach(name -> cells.put(name, Words.of(2, random)));
        cells.put("Email", Words.of(1, random) + id + "@example.com");
        cells.put("Price", BigDecimal.valueOf(random.nextInt(50_000), 2).toPlainString());
        cells.put("Cost", BigDecimal.valueOf(random.nextInt(30_000), 2).toPlainString());
        cells.put("Due", LocalDate.of(2025, 1, 1).plusDays(random.nextInt(365)).toString());
        cells.put(
                "Placed",
                Instant.ofEpochSecond(1_735_689_600L + random.nextInt(30_000_000))
                        .toString());
        cells.put("Paid", random.nextBoolean());
        cells.put("Sent", random.nextBoolean());
        cells.put("Status", Words.any(OPTIONS, random));
        cells.put("Tags", List.of(Words.any(OPTIONS.subList(0, 4), random), Words.any(OPTIONS.subList(4, 8), random)));
        cells.put("Customer", List.of(random.nextInt(CUSTOMERS) + 1));
        return cells;
    }
}
