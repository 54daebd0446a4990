package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PostgresLimitsTest extends SystemTest {
    @Test
    void aTableHoldsAThousandFieldsAndARowTooWideIsRefused() {
        List<String> names = IntStream.range(0, 1_000).mapToObj(i -> "F" + i).toList();
        Table table = newDatabase().createTable("Wide", List.of(names));

        table.user()
                .api()
                .post(table.fieldsPath(), object("name", "More", "type", "text"))
                .fails(400, "ERROR_MAX_FIELD_COUNT_EXCEEDED");
        long row = table.createRow();
        assertThat(table.rowsApi()
                        .patch(row + "/", filled(names, "x"))
                        .ok()
                        .get("F999")
                        .asText())
                .isEqualTo("x");
        table.rowsApi()
                .patch(row + "/", filled(names.subList(0, 600), "x".repeat(20)))
                .fails(400, "ERROR_ROW_TOO_LARGE");
        table.undo().did("update_rows");
    }

    @Test
    void convertingSpendsNoColumnSlot() {
        Table table = newTable("1");
        Field name = table.field("Name");
        ColumnSlots slots = new ColumnSlots(rowhouse.sql(), table);
        int before = slots.used();

        Stream.of("number", "date", "single_select", "uuid", "autonumber", "text")
                .forEach(type -> name.change("type", type));

        assertThat(slots.used()).isEqualTo(before);
    }

    @Test
    void aTableWhoseSlotsAreUsedUpIsRebuiltWithAllThatItHad() {
        Table table = newTable("a", "b", "c");
        table.field("Name")
                .change("required", true, "field_constraints", List.of(object("type_name", "unique_with_empty")));
        table.addField("No", "autonumber");
        table.addField("Next", "link_row", "link_row_table_id", table.id());
        table.updateRow(1, "Next", 2);
        table.deleteRow(3);
        ColumnSlots slots = new ColumnSlots(rowhouse.sql(), table);
        slots.spendAllBut(0);

        table.addField("More", "text");

        assertThat(slots.used()).isLessThan(20);
        assertThat(table.createRow("Name", "d")).isEqualTo(4);
        table.restore("row", 3).noContent();
        assertThat(table.column("No")).containsExactlyInAnyOrder("1", "2", "3", "4");
        assertThat(table.shown("Next")).startsWith("[b]");
        assertThat(table.count()).isEqualTo(4);
        table.rowsApi().post("", object("Name", "a")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        table.field("No").change("type", "text");
    }

    @Test
    void aLongTextHoldsAMillionCharactersAndAPageTooLargeIsRefused() {
        Table table = newTable();
        String text = "x".repeat(1_000_000);
        table.createRow("Name", text);
        assertThat(table.cell(1, "Name")).isEqualTo(text);
        String column = table.field("Name").column();
        rowhouse.sql()
                .execute("insert into " + table.sqlName() + " (" + column
                        + ") select repeat('x', 1000000) from generate_series(1, 40)");

        table.rowsApi().get("").fails(400, "ERROR_TOO_MUCH_ROW_DATA");
        table.rowsApi()
                .post(
                        "batch-delete/",
                        object("items", IntStream.rangeClosed(1, 41).toArray()))
                .fails(400, "ERROR_TOO_MUCH_ROW_DATA");
        assertThat(table.count()).isEqualTo(41);
    }

    private static Map<String, Object> filled(List<String> names, String value) {
        return names.stream().collect(toMap(name -> name, name -> value));
    }
}
