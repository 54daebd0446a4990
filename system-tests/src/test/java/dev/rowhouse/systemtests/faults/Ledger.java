package dev.rowhouse.systemtests.faults;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a clerk's table shows.
 *
 * @param type of the field Code
 * @param codes by the rows' names
 */
record Ledger(String type, Map<String, String> codes) {
    /** Fails if a row is there twice, or the count is not that of the rows. */
    static Ledger of(Table table) {
        JsonNode page = table.page(1, 1_000);
        List<JsonNode> rows = page.required("results").valueStream().toList();
        assertThat(page.required("count").asInt()).isEqualTo(rows.size());
        return new Ledger(
                table.fields().requiredAt("/1/type").asText(),
                rows.stream()
                        .collect(toMap(
                                row -> row.required("Name").asText(),
                                row -> row.required("Code").asText())));
    }

    /** Text gets leading zeros, which a conversion loses and its undo must bring back. */
    String code(int number) {
        return (type.equals("text") ? "00" : "") + number;
    }

    Ledger with(String name, String code) {
        Map<String, String> more = new HashMap<>(codes);
        more.put(name, code);
        return new Ledger(type, more);
    }

    Ledger without(String name) {
        Map<String, String> fewer = new HashMap<>(codes);
        fewer.remove(name);
        return new Ledger(type, fewer);
    }

    Ledger converted() {
        Map<String, String> plain = new HashMap<>(codes);
        plain.replaceAll((name, code) -> Integer.valueOf(code).toString());
        return new Ledger(type.equals("text") ? "number" : "text", plain);
    }
}
