package dev.rowhouse.systemtests.fieldtypes;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every field type must do. A type's test extends this and supplies samples. */
abstract class FieldTypeContract extends SystemTest {
    private static final String CELL = "Cell";

    private Table table;
    private Samples samples;
    private Field field;

    abstract Samples samples(Table table);

    @BeforeEach
    void addTheFieldAndItsSamples() {
        table = newTable("there before");
        samples = samples(table);
        field = table.addField(CELL, samples.type, samples.options);
        table.createRow();
        samples.sent.forEach(value -> table.createRow(CELL, value));
    }

    @Test
    void readsBackWhatItTookAndRefusesTheRest() {
        for (Object value : samples.refused) {
            table.rowsApi().post("", object(CELL, value)).isInvalid(CELL);
            table.rowsApi().patch("1/", object(CELL, value)).isInvalid(CELL);
        }

        List<String> cells = table.shown(CELL);
        assertThat(cells.subList(0, 2))
                .allMatch(cell -> samples.filled == null ? cell.equals(samples.empty) : cell.matches(samples.filled));
        assertThat(cells.subList(2, cells.size())).isEqualTo(samples.shown);
        assertThat(description().required("read_only").asBoolean()).isEqualTo(samples.filled != null);
        assertThat(field.definition().fieldNames())
                .toIterable()
                .containsAll(description().requiredAt("/options_schema/properties")::fieldNames);
    }

    @Test
    void keepsItsCellsThroughUndoTheTrashAndACopy() {
        List<String> cells = table.shown(CELL);

        for (Object value : samples.sent) {
            table.updateRow(1, CELL, value);
            List<String> edited = table.shown(CELL);
            table.undo().did("update_rows");
            assertThat(table.shown(CELL)).isEqualTo(cells);
            table.redo().did("update_rows");
            assertThat(table.shown(CELL)).isEqualTo(edited);
            table.undo().did("update_rows");
        }
        table.deleteRow(cells.size());
        field.delete();
        table.user().restore("field", field.id()).noContent();
        table.restore("row", cells.size()).noContent();
        field.duplicate();

        assertThat(table.shown(CELL)).isEqualTo(cells);
        assertThat(table.shown(CELL + " 2")).isEqualTo(cells);
    }

    private JsonNode description() {
        return table.user()
                .api()
                .get("database/field-types/")
                .ok()
                .valueStream()
                .filter(type -> type.required("type").asText().equals(samples.type))
                .findFirst()
                .orElseThrow();
    }
}
