package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.fields.Noted.roundTrip;
import static dev.rowhouse.systemtests.fields.Noted.state;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.StatementLog;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

@Alone
class FieldSyncTest extends SystemTest {
    static Reply sync(Table table, List<Map<String, Object>> fields, Object... settings) {
        Map<String, Object> body = object(settings);
        body.put("fields", fields);
        return table.user().api().send("PUT", table.fieldsPath() + "sync/", body);
    }

    static Map<String, Object> entry(String key, String name, String type, Object... options) {
        Map<String, Object> entry = object("external_key", key, "name", name, "type", type);
        entry.putAll(object(options));
        return entry;
    }

    @Test
    void aSyncCreatesUpdatesAndTrashesAsOneStepOfUndo() {
        Table table = newTable("a");
        sync(
                        table,
                        List.of(
                                entry("1", "Left", "text"),
                                entry("2", "Right", "text"),
                                entry("3", "Gone", "text"),
                                entry("4", "Same", "boolean")))
                .ok();
        table.updateRow(1, "Left", "007", "Right", "r", "Gone", "g");
        List<Long> before = ids(table.fields());
        List<Map<String, Object>> next = List.of(
                entry("1", "Right", "number"),
                entry("2", "Left", "text", "description", "Swapped"),
                entry("4", "Same", "boolean"),
                entry("5", "Gone", "uuid"));

        roundTrip(
                "sync_fields",
                () -> {
                    JsonNode report = sync(table, next, "trash_missing", true).ok();
                    assertThat(listed(report, "created"))
                            .containsExactly(table.field("Gone").id());
                    assertThat(listed(report, "updated")).containsExactly(before.get(1), before.get(2));
                    assertThat(listed(report, "trashed")).containsExactly(before.get(3));
                    assertThat(listed(report, "unchanged")).containsExactly(before.get(4));
                    assertThat(texts(table.fields(), "external_key")).containsExactly(null, "1", "2", "4", "5");
                    assertThat(List.of(table.cell(1, "Right"), table.cell(1, "Left")))
                            .containsExactly("7", "r");
                },
                table);
    }

    @Test
    void theSameSyncAgainChangesNothing() {
        Table table = newTable("a");
        Table other = table.database().createTable("Other");
        List<Map<String, Object>> fields = List.of(
                entry(
                        "stage",
                        "Stage",
                        "single_select",
                        "single_select_default",
                        -2,
                        "select_options",
                        List.of(object("value", "New"), object("id", -2, "value", "Won", "color", "green"))),
                entry("sum", "Sum", "number", "number_decimal_places", 2, "number_default", 1.5),
                entry("mail", "Mail", "email", "field_constraints", List.of(object("type_name", "unique_with_empty"))),
                entry("firm", "Firm", "link_row", "link_row_table_id", other.id()),
                entry("boss", "Boss", "link_row", "link_row_table_id", table.id()),
                entry("no", "No", "autonumber"));
        List<Long> created = listed(sync(table, fields).ok(), "created");
        table.createRow("Mail", "a@example.com");
        List<Object> state = state(table, other);

        assertThat(listed(sync(table, fields, "trash_missing", true).ok(), "unchanged"))
                .isEqualTo(created);

        assertThat(state(table, other)).isEqualTo(state);
        assertThat(table.shown("Stage")).containsExactly("null", "Won");
        table.rowsApi().post("", object("Mail", "a@example.com")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        table.undo().did("create_row");
        table.undo().did("sync_fields");
        assertThat(List.of(table.fields(), other.fields())).allMatch(left -> left.size() == 1);
    }

    @Test
    void optionsAreKnownByTheirTextsSoCellsKeepThem() {
        Table table = newTable("a");
        sync(table, List.of(entry("k", "Tags", "multiple_select", "select_options", choices("x", "y"))))
                .ok();
        table.updateRow(1, "Tags", List.of("x", "y"));

        sync(table, List.of(entry("k", "Tags", "multiple_select", "select_options", choices("z", "y"))))
                .ok();

        assertThat(table.shown("Tags")).containsExactly("[y]");
    }

    @Test
    void aDryRunOrABadEntryChangesNothing() {
        Table table = newTable("a", "b");
        sync(table, List.of(entry("1", "One", "text", "text_default", "same"))).ok();
        List<Object> state = state(table);
        Map<String, Object> good = entry("2", "Two", "text");

        JsonNode report = sync(table, List.of(entry("1", "Uno", "number"), good), "dry_run", true)
                .ok();
        assertThat(listed(report, "created")).hasSize(1);
        assertThat(listed(report, "updated")).containsExactly(table.field("One").id());
        assertThat(sync(table, List.of(good, entry("3", "Three", "nonsense")))
                        .fails(400, "ERROR_REQUEST_BODY_VALIDATION")
                        .at("/detail/fields/1/type"))
                .isNotEmpty();
        sync(table, List.of(good, entry("2", "Twice", "text"))).isInvalid("fields");
        sync(table, List.of(object("name", "No key", "type", "text"))).isInvalid("fields");
        sync(table, List.of(good, entry("3", "Name", "text"))).fails(400, "ERROR_FIELD_WITH_SAME_NAME_ALREADY_EXISTS");
        sync(table, List.of(entry("1", "Uno", "number"), entry("3", "Needed", "text", "required", true)))
                .fails(400, "ERROR_FIELD_CONSTRAINT");
        sync(table, null).isInvalid("fields");

        assertThat(state(table)).isEqualTo(state);
    }

    @Test
    void aFieldMadeByHandJoinsInOnceItHasAKey() {
        Table table = newTable("a");
        table.field("Name").change("external_key", "name");
        table.user()
                .api()
                .post(table.fieldsPath(), entry("name", "Other", "text"))
                .isInvalid("external_key");

        sync(table, List.of(entry("name", "Title", "text"))).ok();

        assertThat(table.column("Title")).containsExactly("a");
        sync(table, List.of(), "trash_missing", true).fails(400, "ERROR_CANNOT_DELETE_PRIMARY_FIELD");
    }

    @Test
    void eightHundredFieldsTakeOneAlterTableAndIncludeReadsOnlyItsColumns() throws IOException {
        Table table = newTable("a");
        List<String> types = List.of("text", "number", "boolean", "date");
        List<Map<String, Object>> fields = IntStream.range(0, 800)
                .mapToObj(i -> entry("k" + i, "F" + i, types.get(i % types.size())))
                .toList();

        try (StatementLog log = new StatementLog(rowhouse)) {
            assertThat(log.sentBy("schema-service", () -> sync(table, fields).ok()))
                    .filteredOn(sent -> sent.contains("alter table " + table.sqlName() + " "))
                    .hasSize(1);
            String wanted = table.field("F401").column();
            List<String> reads = log.sentBy(
                    "rows-service",
                    () -> table.rowsApi().withQuery("include", "F401").get("").ok());
            assertThat(reads.stream()
                            .filter(sent -> sent.contains(table.sqlName() + " "))
                            .flatMap(sent -> Pattern.compile("field_\\d+")
                                    .matcher(sent)
                                    .results()
                                    .map(found -> found.group())))
                    .containsOnly(wanted);
        }

        assertThat(listed(sync(table, fields).ok(), "unchanged")).hasSize(800);
        table.undo().did("sync_fields");
        assertThat(table.fields()).hasSize(1);
    }

    private static List<Long> listed(JsonNode report, String key) {
        return report.required(key).valueStream().map(JsonNode::asLong).toList();
    }
}
