package dev.rowhouse.systemtests.bench;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A database of the benchmark's account, in a workspace of its own. */
record Shop(Account account, long workspace, long database) {
    private static final int BATCH = 1_000;

    static Shop open(Account account) {
        long workspace = idOf(account.post("/api/workspaces/", Map.of("name", "Shop")));
        return new Shop(
                account,
                workspace,
                idOf(account.post(
                        "/api/applications/workspace/" + workspace + "/", Map.of("name", "Shop", "type", "database"))));
    }

    /** An empty table of text fields. */
    long createTable(String name, List<String> fields) {
        return idOf(account.post(
                "/api/database/tables/database/" + database + "/",
                Map.of("name", name, "data", List.of(fields), "first_row_header", true)));
    }

    JsonNode addField(long table, String name, String type, Map<String, Object> options) {
        Map<String, Object> field = new HashMap<>(options);
        field.putAll(Map.of("name", name, "type", type));
        return account.post("/api/database/fields/table/" + table + "/", field);
    }

    /** @param row the cells of the row with this id, by the fields' names */
    SeededTable fill(long table, int rows, IntFunction<Map<String, Object>> row) {
        List<String> fields = account.get("/api/database/fields/table/" + table + "/")
                .valueStream()
                .map(field -> "field_" + idOf(field))
                .toList();
        SeededTable filled = new SeededTable(table, fields, rows);
        for (int done = 0; done < rows; done += BATCH) {
            List<Map<String, Object>> items = IntStream.rangeClosed(done + 1, Math.min(rows, done + BATCH))
                    .mapToObj(row)
                    .toList();
            account.post(filled.rowsPath() + "batch/?user_field_names=true", Map.of("items", items));
        }
        return filled;
    }

    /** A table of one field. */
    SeededTable createList(String name, int rows) {
        return fill(createTable(name, List.of("Name")), rows, id -> Map.of("Name", name + " " + id));
    }

    /** A table of 100 text fields, each cell a word. */
    SeededTable createWide(int rows) {
        List<String> names =
                IntStream.range(0, 100).mapToObj(number -> "Field " + number).toList();
        Random random = new Random(1);
        return fill(
                createTable("Wide " + rows, names),
                rows,
                id -> names.stream().collect(toMap(name -> name, name -> Words.of(1, random))));
    }

    static long idOf(JsonNode created) {
        return created.required("id").asLong();
    }
}
