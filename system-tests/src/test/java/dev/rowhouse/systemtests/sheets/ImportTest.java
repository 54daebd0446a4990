package dev.rowhouse.systemtests.sheets;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.sheets.Sheets.badLines;
import static dev.rowhouse.systemtests.sheets.Sheets.csv;
import static dev.rowhouse.systemtests.sheets.Sheets.importInto;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.roles.Access;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Importing into a table that exists. */
class ImportTest extends SystemTest {
    @Test
    void eachFieldReadsItsColumnInItsOwnWay() {
        Table table = newTable();
        table.addField("Text", "text");
        table.addField("Price", "number", "number_decimal_places", 3, "number_separator", "PERIOD_COMMA");
        table.addField("Day", "date", "date_format", "US");
        table.addField("At", "date", "date_include_time", true, "date_force_timezone", "Asia/Tokyo");

        JsonNode report = importInto(
                table, csv("at;PRICE;name;Text;Day;Other", "2024-03-02 08:30;10,500;0123;10,5;01/02/2024;x"));

        assertThat(Stream.of("Name", "Text", "Price", "Day", "At").map(field -> table.cell(1, field)))
                .containsExactly("0123", "10,5", "10.500", "2024-01-02", "2024-03-01T23:30:00Z");
        assertThat(report.get("warnings").toString()).contains("date_order", "decimal_mark", "Other");
    }

    @Test
    void oneBadRowUndoesAllUnlessBadRowsAreSkipped() {
        Table table = newTable("bolt");
        table.field("Name").change("field_constraints", List.of(object("type_name", "unique_with_empty")));
        table.addField("Qty", "number");
        String[] lines = Stream.concat(
                        Stream.of("Name,Qty"), IntStream.rangeClosed(2, 1_200).mapToObj(n -> "n" + n + ",1"))
                .toArray(String[]::new);
        lines[1_099] = "bolt,1";

        JsonNode failed = Sheets.start(table, csv(lines)).ended();

        assertThat(failed.required("human_readable_error").asText()).contains("Line 1100", "unique");
        assertThat(table.count()).isEqualTo(1);
        lines[4] = "n,many";
        JsonNode report = importInto(table, csv(lines), "skip_bad_rows", true);
        assertThat(badLines(report)).containsExactly("1100", "5");
        assertThat(report.get("imported").asInt()).isEqualTo(1_197);
        assertThat(table.count()).isEqualTo(1_198);
    }

    @Test
    void anUpsertIsOneStepOfUndoThatSparesLaterEdits() {
        Table table = newTable("bolt", "nut");
        table.addField("Qty", "number");
        table.addField("Note", "text");
        table.updateRow(2, "Qty", 1, "Note", "kept");

        JsonNode report = importInto(table, csv("Name,Qty", "nut,5", "saw,6"), "match", List.of("Name"));

        assertThat(List.of(report.get("created").asInt(), report.get("updated").asInt()))
                .containsExactly(1, 1);
        assertThat(table.column("Note")).containsExactly(null, "kept", null);
        table.undo().did("import_rows");
        assertThat(table.column("Qty")).containsExactly(null, "1");
        table.redo().did("import_rows");
        assertThat(table.column("Qty")).containsExactly(null, "5", "6");
        table.inNewTab().updateRow(2, "Qty", 9);
        table.undo().wasSkipped();
        assertThat(table.column("Qty")).containsExactly(null, "9", "6");
    }

    @Test
    void anAmbiguousKeyIsABadRowEvenInAnotherBatch() {
        Table table = newTable("twin", "twin");
        String[] lines = Stream.concat(
                        Stream.of("Name", "twin"),
                        IntStream.rangeClosed(3, 1_100).mapToObj(n -> n == 1_100 ? "n3" : "n" + n))
                .toArray(String[]::new);

        JsonNode report = importInto(table, csv(lines), "match", "Name", "skip_bad_rows", true);

        assertThat(badLines(report)).containsExactly("1100", "2");
        assertThat(report.at("/failing_rows/1100").toString()).contains("line 3");
    }

    @Test
    void anExportThatWasEditedFindsItsRowsById() {
        Table table = newTable("bolt", "nut");

        importInto(table, csv("id,Name", "2,washer", ",saw", ",file"), "match", List.of("id"));

        assertThat(table.names()).containsExactly("bolt", "washer", "saw", "file");
    }

    @Test
    void linksOptionsAndRequiredFieldsAreChecked() {
        Table parts = newTable("bolt", "7", "a, b");
        Table table = parts.database().createTable("Orders");
        table.addField("Parts", "link_row", "link_row_table_id", parts.id(), "required", true);
        table.addField("Size", "single_select", "select_options", Json.choices("Small"));
        Sheets.File file =
                csv("Name;Parts;Size", "one;7;small", "two;bolt,\"a, b\";", "three;saw;", "four;;", "five;bolt;Huge");

        assertThat(badLines(Sheets.preview(table, file).ok())).containsExactly("4", "5", "6");
        assertThat(badLines(importInto(table, file, "skip_bad_rows", true))).containsExactly("4", "5", "6");
        assertThat(table.shown("Parts")).containsExactly("[7]", "[bolt, a, b]");
        assertThat(table.shown("Size")).containsExactly("Small", "null");
        assertThat(badLines(importInto(table, csv("Name", "six"), "skip_bad_rows", true)))
                .containsExactly("2");
    }

    @Test
    void aLargeImportIsCountedAndUndoneWithWhatIsLeftOfIt() {
        Table table = newTable("bolt");

        importInto(table, Sheets.manyNames(10_001));

        assertThat(table.count()).isEqualTo(10_002);
        assertThat(table.cell(10_002, "Name")).isEqualTo("row 10001");
        table.inNewTab().deleteRow(500);
        table.undo().did("import_rows");
        assertThat(table.count()).isEqualTo(1);
        table.redo().did("import_rows");
        assertThat(table.count()).isEqualTo(10_001);
    }

    @Test
    void aCancelledImportLeavesNothing() throws SQLException {
        Table table = newTable("bolt");
        try (Connection blocker = rowhouse.sql().connect()) {
            blocker.setAutoCommit(false);
            blocker.createStatement().execute("lock table " + table.sqlName() + " in share mode");
            Copies.Job job = Sheets.start(table, csv("Name", "nut"));
            await().atMost(Installation.PATIENCE)
                    .until(() -> !rowhouse.sql()
                            .column(
                                    "select pid from pg_locks where not granted and relation = ?::regclass",
                                    table.sqlName())
                            .isEmpty());
            table.user().api().post(job.path() + "cancel/", null).ok();
        }

        rowhouse.sql().execute("begin; lock table " + table.sqlName() + "; commit");

        assertThat(table.names()).containsExactly("bolt");
    }

    @Test
    void anImportReachesOnlyWhatItsUserMayChange() {
        Table table = newTable("bolt");
        Access access = new Access(table.workspace());
        User editor = access.newMember("Bo", "EDITOR");
        access.assign(editor, Access.at(table.addField("Secret", "text")), "NO_ACCESS");
        access.assign(editor, Access.at(table.addField("Fixed", "text")), "VIEWER");
        access.rowRule(table, table.addField("Owner", "created_by")).ok();
        Table own = table.as(editor);

        assertThat(Sheets.start(own, csv("Name,Fixed", "bolt,x"))
                        .ended()
                        .get("error_code")
                        .asText())
                .isEqualTo("PERMISSION_DENIED");
        Sheets.preview(own, csv("Name,Secret", "bolt,x"), "match", "Secret").isInvalid("match");
        JsonNode report = importInto(own, csv("Name,Secret", "bolt,x"), "match", "Name");

        assertThat(report.get("created").asInt()).isEqualTo(1);
        assertThat(table.column("Secret")).containsExactly(null, null);
        Sheets.preview(table.as(access.newMember("Cy", "VIEWER")), csv("Name", "nut"))
                .isRefused();
        Sheets.preview(own.database(), csv("Name", "nut")).isRefused();
    }
}
