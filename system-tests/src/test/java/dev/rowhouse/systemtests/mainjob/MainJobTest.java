package dev.rowhouse.systemtests.mainjob;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What Rowhouse is for, from start to finish. */
@Alone
class MainJobTest extends SystemTest {
    private static final int ROWS = 3_500;
    private static final List<String> HEADER = List.of("Code", "Name", "City, state", "Latitude");
    private static final List<String> AWKWARD_NAMES = List.of(
            "Union County, Troy Shelton",
            "W. H. \"Bud\" Barron",
            "Chicago O'Hare",
            "São Paulo–Guarulhos",
            "東京国際空港 🛫",
            "back\\slash\tand tab",
            "two\nlines",
            "{braces},NULL",
            "NULL");

    @Test
    void aTableIsLoadedEditedAndPutRightAndSurvivesACrash() {
        List<List<String>> lines = airports();
        Table table = newDatabase().createTable("Airports", lines);
        assertThat(readBack(table)).isEqualTo(lines);

        table.updateRow(10, "Name", "Mistake");
        table.deleteRow(20);
        assertThat(table.cell(10, "Name")).isEqualTo("Mistake");
        assertThat(table.count()).isEqualTo(ROWS - 1);
        assertThat(texts(table.workspace().trash(), "trash_item_id")).containsExactly("20");

        table.undo().did("delete_row");
        table.undo().did("update_rows");
        assertThat(table.workspace().trash()).isEmpty();
        assertThat(readBack(table)).isEqualTo(lines);

        Table otherTab = table.inNewTab();
        otherTab.deleteRow(30);
        rowhouse.faults().killEverything();
        rowhouse.up();

        assertThat(texts(table.workspace().trash(), "trash_item_id")).containsExactly("30");
        otherTab.undo().did("delete_row");
        assertThat(readBack(table)).isEqualTo(lines);
        assertThat(table.count()).isEqualTo(ROWS);
        table.redo().did("update_rows");
        assertThat(table.cell(10, "Name")).isEqualTo("Mistake");
    }

    private static List<List<String>> airports() {
        List<List<String>> lines = new ArrayList<>(List.of(HEADER));
        for (int row = 1; row <= ROWS; row++) {
            String name = AWKWARD_NAMES.get(row % AWKWARD_NAMES.size());
            lines.add(List.of("%05d".formatted(row), name, "Town " + row + ", TX", (row % 90) + "." + row + "0"));
        }
        return lines;
    }

    private static List<List<String>> readBack(Table table) {
        List<List<String>> lines = new ArrayList<>(List.of(texts(table.fields(), "name")));
        table.rows()
                .forEach(row -> lines.add(
                        HEADER.stream().map(field -> row.get(field).textValue()).toList()));
        return lines;
    }
}
