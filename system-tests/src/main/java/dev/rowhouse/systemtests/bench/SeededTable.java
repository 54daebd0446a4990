package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Sql;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;

/**
 * The table that the workloads use, made and filled through the API.
 *
 * @param fields each as {@code field_<id>}, which is both its key in JSON and its column
 */
record SeededTable(long id, List<String> fields, int rows) {
    static final int FIELDS = 20;

    private static final int BATCH = 1_000;
    private static final int INDEXED_FROM_ROWS = 10_000;
    private static final List<String> TYPES = List.of("text", "long_text", "number", "boolean", "date");

    static SeededTable create(Account account, int rows) {
        long workspace = idOf(account.post("/api/workspaces/", Map.of("name", "Benchmark")));
        long database = idOf(account.post(
                "/api/applications/workspace/" + workspace + "/", Map.of("name", "Benchmark", "type", "database")));
        long table = idOf(account.post(
                "/api/database/tables/database/" + database + "/",
                Map.of("name", "Benchmark", "data", List.of(List.of("Name")), "first_row_header", true)));

        String fieldsPath = "/api/database/fields/table/" + table + "/";
        List<String> fields =
                new ArrayList<>(List.of("field_" + idOf(account.get(fieldsPath).path(0))));
        for (int index = 1; index < FIELDS; index++) {
            fields.add(
                    "field_" + idOf(account.post(fieldsPath, Map.of("name", "Field " + index, "type", typeOf(index)))));
        }
        SeededTable seeded = new SeededTable(table, fields, rows);
        seeded.fill(account);
        return seeded;
    }

    String rowsPath() {
        return "/api/database/rows/table/" + id + "/";
    }

    String sqlName() {
        return "data.table_" + id;
    }

    String textField() {
        return fields.get(0);
    }

    /** A large table gets one in the background. Building it must not land on a measurement, and writes must pay for it. */
    void awaitSearchIndex(Sql sql) {
        if (rows >= INDEXED_FROM_ROWS) {
            await().atMost(Duration.ofMinutes(30))
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> !sql.column("select name from data.automatic_indexes where table_id = ? and valid", id)
                            .isEmpty());
        }
    }

    String numberField() {
        return fields.get(TYPES.indexOf("number"));
    }

    long anyRowId() {
        return ThreadLocalRandom.current().nextLong(rows) + 1;
    }

    private void fill(Account account) {
        // A fixed seed, so that every run has the same data.
        Random random = new Random(1);
        for (int done = 0; done < rows; done += BATCH) {
            List<Map<String, Object>> items = Stream.generate(() -> row(random))
                    .limit(Math.min(BATCH, rows - done))
                    .toList();
            account.post(rowsPath() + "batch/", Map.of("items", items));
        }
    }

    private Map<String, Object> row(Random random) {
        Map<String, Object> cells = new HashMap<>();
        for (int index = 0; index < FIELDS; index++) {
            cells.put(fields.get(index), value(typeOf(index), random));
        }
        return cells;
    }

    private static Object value(String type, Random random) {
        return switch (type) {
            case "text" -> "Item " + random.nextInt(1_000_000);
            case "long_text" -> "A note of ordinary length, about order number " + random.nextInt(1_000_000) + ".";
            case "number" -> random.nextInt(1_000_000);
            case "boolean" -> random.nextBoolean();
            case "date" ->
                LocalDate.of(2020, 1, 1).plusDays(random.nextInt(2_000)).toString();
            default -> throw new IllegalArgumentException(type);
        };
    }

    private static String typeOf(int fieldIndex) {
        return TYPES.get(fieldIndex % TYPES.size());
    }

    private static long idOf(JsonNode created) {
        return created.required("id").asLong();
    }
}
