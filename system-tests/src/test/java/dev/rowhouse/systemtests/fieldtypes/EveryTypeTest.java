package dev.rowhouse.systemtests.fieldtypes;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** What the services must do with a field of any type. What a type makes of its values is tested in the model. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class EveryTypeTest extends SystemTest {
    private TableOfAllTypes all;
    private Table table;

    @BeforeEach
    void fillOneTable() {
        all = all == null ? new TableOfAllTypes(rowhouse, newDatabase(), 1) : all;
        table = all.table;
    }

    @Test
    void aFieldHasTheOptionsThatItsTypeLists() {
        all.types.forEach((type, description) -> assertThat(
                        table.field(nameOf(type)).definition().fieldNames())
                .toIterable()
                .containsAll(description.requiredAt("/options_schema/properties")::fieldNames));
    }

    @Test
    void cellsAreReadAsTheyWereWritten() {
        List<JsonNode> rows = table.rows();

        for (String type : all.types.keySet()) {
            List<JsonNode> cells =
                    rows.stream().map(row -> row.required(nameOf(type))).toList();
            if (all.isWritable(type)) {
                assertThat(cells).as(type).anyMatch(cell -> !cell.equals(cells.get(0)));
            } else {
                assertThat(cells).as(type).noneMatch(JsonNode::isNull);
            }
        }
        for (String type : List.of("text", "long_text", "date", "single_select", "ip_address")) {
            assertThat(table.shown(nameOf(type)))
                    .containsSubsequence(all.written.stream()
                            .map(cells -> (String) cells.get(nameOf(type)))
                            .filter(Objects::nonNull)
                            .toList());
        }
    }

    @Test
    void aRefusalNamesItsField() {
        long rows = table.count();

        for (String type : all.types.keySet()) {
            Object cells = object(nameOf(type), all.isWritable(type) ? Map.of("a", 1) : "anything");
            table.rowsApi().post("", cells).isInvalid(nameOf(type));
            table.rowsApi().patch("1/", cells).isInvalid(nameOf(type));
        }
        assertThat(table.count()).isEqualTo(rows);
    }

    @Test
    void anEditIsUndoneAndRedone() {
        List<Map<String, Object>> edits = new ArrayList<>(all.written);
        Map<String, Object> madeUp = object();
        JsonNode filled = table.row(2);
        all.types.keySet().stream()
                .filter(all::isWritable)
                .forEach(type -> madeUp.put(nameOf(type), filled.required(nameOf(type))));
        edits.add(madeUp);
        List<Object> before = writableCells();

        for (Map<String, Object> cells : edits) {
            table.rowsApi().patch("1/", cells).ok();
            List<Object> edited = writableCells();
            table.undo().did("update_rows");
            assertThat(writableCells()).isEqualTo(before).isNotEqualTo(edited);
            table.redo().did("update_rows");
            assertThat(writableCells()).isEqualTo(edited);
            table.undo().did("update_rows");
        }
    }

    @Test
    void cellsSurviveTheTrashAndACopy() {
        List<JsonNode> before = table.rows();
        Map<String, Field> fields =
                all.types.keySet().stream().map(EveryTypeTest::nameOf).collect(toMap(name -> name, table::field));
        List<Long> rows = ids(before).subList(1, before.size());

        rows.forEach(table::deleteRow);
        fields.values().forEach(Field::delete);
        fields.values()
                .forEach(field -> table.user().restore("field", field.id()).noContent());
        rows.forEach(row -> table.restore("row", row).noContent());
        fields.values().forEach(Field::duplicate);

        List<JsonNode> after = table.rows();
        for (String name : fields.keySet()) {
            assertThat(shown(after, name)).as(name).isEqualTo(shown(before, name));
            assertThat(shown(after, name + " 2")).as("copy of %s", name).isEqualTo(shown(before, name));
        }
    }

    private List<Object> writableCells() {
        List<JsonNode> rows = table.rows();
        return all.types.keySet().stream()
                .filter(all::isWritable)
                .<Object>map(type -> shown(rows, nameOf(type)))
                .toList();
    }

    private static List<String> shown(List<JsonNode> rows, String field) {
        return rows.stream().map(row -> Json.shown(row.required(field))).toList();
    }

    private static String nameOf(String type) {
        return TableOfAllTypes.fieldName(type, 0);
    }
}
