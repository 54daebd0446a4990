package dev.rowhouse.systemtests.fieldtypes;

import static dev.rowhouse.systemtests.client.Json.choices;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A table with fields of every type that the API lists, so that a new type needs no line here. Its cells are those that
 * {@code admin fill-rows} makes up, and whichever {@link #awkwardValues} each field takes.
 */
final class TableOfAllTypes {
    final Table table;

    /** What the API says of each type, by its name. */
    final Map<String, JsonNode> types = new TreeMap<>();

    /** The cells that the awkward rows were made with. */
    final List<Map<String, Object>> written = new ArrayList<>();

    private final Table targets;

    /** @param copies how many fields each type gets */
    TableOfAllTypes(Installation rowhouse, Database database, int copies) {
        table = database.createTable("Everything", "there before");
        targets = database.createTable("Targets", "12", "Doe, Jo");
        table.addField("Next", "link_row", "link_row_table_id", table.id());
        table.user()
                .api()
                .get("database/field-types/")
                .ok()
                .forEach(type -> types.put(type.required("type").asText(), type));
        List<String> writable = new ArrayList<>();
        for (int copy = 0; copy < copies; copy++) {
            for (String type : types.keySet()) {
                table.addField(fieldName(type, copy), type, options());
                if (isWritable(type) && !type.equals("password")) {
                    writable.add(fieldName(type, copy));
                }
            }
        }
        rowhouse.launcher()
                .run("admin", "fill-rows", Long.toString(table.id()), "2")
                .orThrow();
        awkwardValues().forEach(value -> written.add(createRowOfThoseThatTake(value, writable)));
        // Hashing is slow on purpose, so a password gets one value.
        written.add(createRowOfThoseThatTake(
                "hunter2",
                IntStream.range(0, copies)
                        .mapToObj(copy -> fieldName("password", copy))
                        .toList()));
    }

    static String fieldName(String type, int copy) {
        return type + "/" + copy;
    }

    boolean isWritable(String type) {
        return !types.get(type).required("read_only").asBoolean();
    }

    /** Keys and values in turn, of which each type takes those that it knows. */
    Object[] options() {
        return new Object[] {
            "number_decimal_places",
            2,
            "number_negative",
            true,
            "date_include_time",
            true,
            "select_options",
            choices("Red", "It's \"black\", white?", "12"),
            "link_row_table_id",
            targets.id(),
            "formula",
            "row_id() / 4",
            "through_field_name",
            "Next",
            "target_field_name",
            "Name",
            "rollup_function",
            "count"
        };
    }

    private List<Object> awkwardValues() {
        return List.of(
                true,
                "NULL",
                "<b>'x'</b> \\ %_ 名 🙂\n{1,2}",
                "It's \"black\", white?",
                "12",
                "-" + "9".repeat(50) + ".99",
                "9999-12-31T23:59:59.999999Z",
                "::ffff:192.0.2.1",
                List.of("Doe, Jo", 1),
                List.of(Uploads.text(table.user(), "notes.txt", "hello")));
    }

    /** A refusal names all the fields that one step of reading found wrong, and there are a few such steps. */
    private Map<String, Object> createRowOfThoseThatTake(Object value, List<String> fields) {
        Map<String, Object> cells = new LinkedHashMap<>();
        fields.forEach(field -> cells.put(field, value));
        for (Reply reply = table.rowsApi().post("", cells);
                reply.status() != 200;
                reply = table.rowsApi().post("", cells)) {
            JsonNode refused = reply.fails(400, "ERROR_REQUEST_BODY_VALIDATION").required("detail");
            assertThat(cells.keySet().removeIf(refused::has)).as("%s", reply).isTrue();
        }
        return cells;
    }
}
