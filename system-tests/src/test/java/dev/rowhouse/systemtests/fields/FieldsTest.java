package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest extends SystemTest {
    private Table table;

    @BeforeEach
    void createTable() {
        table = newTable("one");
    }

    @ParameterizedTest
    @CsvSource({
        "text, text, bolt",
        "long_text, text, a longer note",
        "number, numeric, 42",
        "boolean, boolean, true",
        "date, date, 2024-02-29"
    })
    void aFieldIsARealColumnOfItsType(String type, String columnType, String value) {
        Field field = table.addField("Value", type);

        table.updateRow(1, "Value", value);

        assertThat(table.cell(1, "Value")).isEqualTo(value);
        assertThat(select("pg_typeof(" + field.column() + ")")).containsExactly(columnType);
        assertThat(select(field.column() + "::text")).containsExactly(value);
    }

    @Test
    void aDateWithATimeIsAnInstant() {
        table.addField("At", "date", "date_include_time", true);

        table.updateRow(1, "At", "2024-03-02T08:30:00+09:00");

        assertThat(table.cell(1, "At")).isEqualTo("2024-03-01T23:30:00Z");
    }

    @Test
    void aDefaultFillsOldAndNewRows() {
        table.addField("Code", "text", "text_default", "it's n/a");
        table.createRow();

        assertThat(table.column("Code")).containsExactly("it's n/a", "it's n/a");
    }

    @Test
    void aNameIsOnlyALabel() {
        String name = "O'Brien\"; drop table x; -- 名";
        Field field = table.addField("Plain", "text");
        table.updateRow(1, "Plain", "kept");

        table.user().api().patch(field.path(), object("name", name)).ok();

        assertThat(table.cell(1, name)).isEqualTo("kept");
        assertThat(select(field.column())).containsExactly("kept");
    }

    @Test
    void aDeletedFieldLeavesTheRowsAtOnce() {
        Field field = table.addField("Note", "text");
        assertThat(table.row(1).has("Note")).isTrue();

        field.delete();

        assertThat(table.row(1).has("Note")).isFalse();
    }

    @Test
    void thePrimaryFieldCannotBeDeleted() {
        table.user().api().delete(table.field("Name").path()).fails(400, "ERROR_CANNOT_DELETE_PRIMARY_FIELD");
    }

    @Test
    void ofSimultaneousFieldsWithOneNameOneIsMade() {
        List<Reply> replies = inParallel(
                4, thread -> table.user().api().post(table.fieldsPath(), object("name", "Twin", "type", "text")));

        assertThat(replies).extracting(Reply::status).containsExactlyInAnyOrder(200, 400, 400, 400);
        assertThat(texts(table.fields(), "name")).containsExactly("Name", "Twin");
    }

    private List<String> select(String expression) {
        return rowhouse.sql().column("select " + expression + " from " + table.sqlName());
    }
}
