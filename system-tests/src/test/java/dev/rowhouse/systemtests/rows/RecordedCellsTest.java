package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a write records of its cells, as a row's history shows it. */
class RecordedCellsTest extends SystemTest {
    @Test
    void cellsAreShownAsTheApiShowedThemAtTheTime() {
        Table table = newTable();
        Field time = table.addField("Time", "duration");
        Field address = table.addField("Address", "ip_address");
        Field secret = table.addField("Secret", "password");
        Field tags = table.addField("Tags", "multiple_select", "select_options", choices("red", "blue", "unused"));
        table.createRow("Time", 60, "Address", "10.0.0.1", "Secret", "first", "Tags", List.of("red"));
        table.updateRow(1, "Time", 120, "Address", "10.0.0.2", "Secret", null, "Tags", List.of("blue"));
        time.change("type", "text");
        tags.change("select_options", choices("other"));

        JsonNode entries = table.rowsApi().get("1/history/").ok().required("results");

        List<Field> plain = List.of(time, address, secret);
        assertThat(cells(entries.get(1), "after", plain)).containsExactly("60.0", "10.0.0.1", "true");
        assertThat(cells(entries.get(0), "before", plain)).containsExactly("60.0", "10.0.0.1", "true");
        assertThat(cells(entries.get(0), "after", plain)).containsExactly("120.0", "10.0.0.2", "null");
        assertThat(texts(entries.get(0).requiredAt("/fields_metadata/" + tags.column() + "/select_options"), "value"))
                .containsExactlyInAnyOrder("red", "blue");
    }

    @Test
    void aLinkIsRecordedAtItsOtherEndToo() {
        Table table = newTable();
        Table bins = table.database().createTable("Bins", "top");
        table.addField("Bin", "link_row", "link_row_table_id", bins.id());

        table.createRow("Name", "bolt", "Bin", List.of(1));

        String things = bins.field("Things").column();
        JsonNode entry = bins.rowsApi().get("1/history/").ok().requiredAt("/results/0");
        assertThat(entry.requiredAt("/after/" + things)).hasToString("[1]");
        assertThat(entry.requiredAt("/fields_metadata/" + things + "/linked_rows/1/value")
                        .asText())
                .isEqualTo("bolt");
    }

    private static List<String> cells(JsonNode entry, String side, List<Field> fields) {
        return fields.stream()
                .map(field -> entry.required(side).required(field.column()).asText())
                .toList();
    }
}
