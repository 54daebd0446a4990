package dev.rowhouse.systemtests.files;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.copies.Copies;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FileCellsTest extends SystemTest {
    private Table table;
    private Field files;
    private String notes;

    @BeforeEach
    void attach() {
        table = newTable("first", "second");
        files = table.addField("Files", "file");
        notes = Uploads.text(table.user(), "Minutes 100%.txt", "hello");
        table.updateRow(1, "Files", List.of(notes, object("name", notes, "visible_name", "Plan, \"B\"")));
    }

    @Test
    void aSearchOrAFilterLooksInEachVisibleNameAndNowhereElse() {
        for (String key : List.of("search", "filter__" + files.column() + "__filename_contains")) {
            assertThat(namesWith(key, "minutes")).containsExactly("first");
            assertThat(namesWith(key, "plan, \"b")).containsExactly("first");
            assertThat(namesWith(key, notes.substring(0, 20))).isEmpty();
            assertThat(namesWith(key, "visible")).isEmpty();
        }
        assertThat(namesWith("filter__" + files.column() + "__filename_contains", "txt, "))
                .isEmpty();
    }

    @Test
    void conversionToTextGivesTheNamesAndUndoTheFiles() {
        files.change("type", "text");
        assertThat(table.cell(1, "Files")).isEqualTo("Minutes 100%.txt, \"Plan, \"\"B\"\"\"");

        table.undo().did("update_field");
        assertThat(Uploads.textOf(table.row(1).requiredAt("/Files/1"))).isEqualTo("hello");
    }

    @Test
    void historyAndCopiesHaveLinksThatWork() {
        Table copy = Copies.duplicate(table);
        table.updateRow(1, "Files", null);

        JsonNode edit = table.rowsApi().get("1/history/").ok().requiredAt("/results/0");
        assertThat(edit.required("after").required(files.column())).isEmpty();
        assertThat(Uploads.textOf(
                        edit.required("before").required(files.column()).get(0)))
                .isEqualTo("hello");
        assertThat(Uploads.textOf(copy.row(1).requiredAt("/Files/0"))).isEqualTo("hello");
    }

    @Test
    void aFileAsAnExportWritesItIsTakenBack() {
        String url = table.row(1).requiredAt("/Files/1/url").asText();

        table.updateRow(2, "Files", "\"Copy, (2) (" + url + ")\",Other (" + url + ")");

        assertThat(table.shown("Files").get(1)).isEqualTo("[Copy, (2), Other]");
    }

    @Test
    void whatPlainSqlPutsInACellTakesNothingDown() {
        for (String junk : List.of("7", "null", "{\"a\": 1}", "[1, {\"name\": \"../x\", \"visible_name\": {}}]")) {
            rowhouse.sql()
                    .execute("update " + table.sqlName() + " set " + files.column() + " = ?::jsonb where id = 2", junk);

            assertThat(table.row(2).required("Files")).isEmpty();
            assertThat(namesWith("search", "minutes")).containsExactly("first");
            assertThat(namesWith("filter__" + files.column() + "__files_lower_than", "2"))
                    .containsExactly("second");
        }
    }

    private List<String> namesWith(String key, String value) {
        return texts(table.rowsApi().withQuery(key, value).get("").ok().required("results"), "Name");
    }
}
