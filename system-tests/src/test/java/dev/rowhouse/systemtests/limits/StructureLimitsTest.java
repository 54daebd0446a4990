package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.fields.ColumnSlots;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class StructureLimitsTest extends LimitTest {
    private static final Refusal TOO_MANY_FIELDS = new Refusal(400, "ERROR_MAX_FIELD_COUNT_EXCEEDED");

    @Test
    void namesAndOtherTexts() {
        for (String path : List.of(
                table.workspace().path(),
                table.database().path(),
                table.path(),
                name.path(),
                View.ROUTES + View.firstOf(table).id() + "/")) {
            endsAt(255, INVALID, length -> api.patch(path, object("name", text(length))));
        }
        endsAt(255, INVALID, length -> api.post(table.workspace().path() + "teams/", object("name", text(length))));
        endsAt(
                255,
                INVALID,
                length -> api.post(
                        Copies.snapshotsPath(table.workspace().createDatabase("Empty")), object("name", text(length))));
        endsAt(10_000, INVALID, length -> addField("text", "description", text(length)));
        endsAt(255, INVALID, length -> addField("text", "text_default", text(length)));
        endsAt(10, INVALID, length -> addField("number", "number_prefix", text(length)));
        endsAt(100, INVALID, length -> addField("number", "number_suffix", text(length)));
    }

    @Test
    void fieldsOfANewTable() {
        endsAt(
                1_000,
                TOO_MANY_FIELDS,
                count -> api.post(
                        table.database().tablesPath(),
                        object(
                                "name",
                                "Wide",
                                "first_row_header",
                                true,
                                "data",
                                List.of(numbered(count, number -> "F" + number)))));
    }

    /** Columns that were added by hand stand in for most of the fields, since a table holds fewer. */
    @Test
    void columnsWithThoseOfTrashedFields() {
        table.addField("Trashed", "text").delete();
        new ColumnSlots(rowhouse.sql(), table).fillAllBut(1);

        takes(1, TOO_MANY_FIELDS, () -> addField("text", "description", ""));
    }

    @Test
    void optionsOfASelect() {
        endsAt(
                5_000,
                INVALID,
                count -> addField(
                        "single_select",
                        "select_options",
                        Json.choices(numbered(count, Integer::toString).toArray(String[]::new))));
        endsAt(255, INVALID, length -> addField("single_select", "select_options", Json.choices(text(length))));
    }

    @Test
    void aConversionMakesTheCommonestOptions() {
        insertRows(2 * 5_000, "'twice ' || mod(n, 5000)");

        JsonNode options = name.change("type", "single_select").required("select_options");

        assertThat(texts(options, "value")).hasSize(5_000).doesNotContain("one");
    }

    @Test
    void constraintsAndDefaultOrders() {
        List<Long> fields = addFields(17).stream().map(Field::id).toList();
        endsAt(
                16,
                INVALID,
                count -> api.patch(
                        table.path(),
                        object("default_order", numbered(count, number -> object("field", fields.get(number))))));
        endsAt(16, INVALID, count -> constrain(fields.subList(0, count)));

        var pairs = fields.stream()
                .flatMap(first ->
                        fields.stream().filter(second -> first < second).map(second -> List.of(first, second)))
                .iterator();
        takes(100 - 1, new Refusal(400, "ERROR_INVALID_FIELD_CONSTRAINT"), () -> constrain(pairs.next()));
    }

    private Reply addField(String type, String option, Object value) {
        return api.post(table.fieldsPath(), object("name", UUID.randomUUID(), "type", type, option, value));
    }

    private Reply constrain(List<Long> fields) {
        return api.post(table.path() + "constraints/", object("type", "unique", "field_ids", fields));
    }
}
