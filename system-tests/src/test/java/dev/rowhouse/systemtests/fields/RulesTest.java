package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RulesTest extends SystemTest {
    private static final Object UNIQUE = List.of(object("type_name", "unique_with_empty"));
    private static final String CLASH = "ERROR_FIELD_DATA_CONSTRAINT";

    @Test
    void aUniqueFieldStillTakesLongText() {
        Table table = newTable();
        table.addField("Notes", "long_text", "field_constraints", UNIQUE);
        String notes = new Random(1)
                .ints(10_000, 'a', 'z')
                .mapToObj(Character::toString)
                .collect(joining());

        table.createRow("Notes", notes);
        table.createRow("Notes", notes + "!");

        assertThat(table.rowsApi()
                        .post("", object("Notes", notes))
                        .fails(400, CLASH)
                        .get("detail")
                        .asText())
                .contains("\"Notes\" must be unique");
    }

    @Test
    void aRuleThatRowsBreakNamesThemAndChangesNothing() {
        Table table = newTable("1.4", "2", "", "1.2", "2");
        Field name = table.field("Name");
        JsonNode before = name.definition();

        assertThat(refusal(name, "field_constraints", UNIQUE)).contains(": 2, 5.");
        assertThat(refusal(name, "required", true)).contains(": 3.");
        assertThat(refusal(name, "text_max_length", 2)).contains(": 1, 4.");
        assertThat(refusal(name, "type", "number", "field_constraints", UNIQUE)).contains(": 1, 2, 4, 5.");

        assertThat(name.definition()).isEqualTo(before);
        assertThat(table.names()).containsExactly("1.4", "2", "", "1.2", "2");
    }

    @Test
    void requiredAndMaxLengthHoldOnEveryWayIn() {
        Table table = newTable("", "");
        table.deleteRow(2);
        Table earlier = table.inNewTab();
        earlier.updateRow(1, "Name", "abc");
        table.field("Name").change("required", true, "text_max_length", 3);

        table.rowsApi().post("", object()).isInvalid("Name");
        table.rowsApi().patch("1/", object("Name", " ")).isInvalid("Name");
        table.rowsApi()
                .post("batch/", object("items", List.of(object("Name", "abcd"))))
                .isInvalid("items");
        table.restore("row", 2).fails(400, CLASH);
        earlier.undo().wasSkipped();
        assertThatThrownBy(() -> rowhouse.sql().execute("insert into " + table.sqlName() + " default values"))
                .rootCause()
                .hasMessageContaining("required_field");

        assertThat(table.createRow("Name", "🙂🙂🙂")).isPositive();
        assertThat(table.names()).containsExactly("abc", "🙂🙂🙂");
    }

    @Test
    void aDefaultMustBeOneThatTheFieldTakes() {
        Table table = newTable("one");
        Api api = table.user().api();

        api.post(table.fieldsPath(), object("name", "A", "type", "number", "number_default", "-1"))
                .isInvalid("number_default");
        api.post(table.fieldsPath(), object("name", "A", "type", "text", "text_default", "abc", "text_max_length", 2))
                .isInvalid("text_default");
        api.post(table.fieldsPath(), object("name", "A", "type", "date", "date_force_timezone", "Mars/Base"))
                .isInvalid("date_force_timezone");
        api.post(table.fieldsPath(), object("name", "A", "type", "text", "required", true))
                .fails(400, "ERROR_FIELD_CONSTRAINT");
        table.addField("A", "text", "required", true, "text_default", "it's \\ ?");

        table.createRow();
        assertThat(table.column("A")).containsExactly("it's \\ ?", "it's \\ ?");
    }

    @Test
    void fieldsCanBeUniqueTogether() {
        Table table = newTable();
        Field size = table.addField("Size", "number");
        Api constraints = table.user().api().at(table.path() + "constraints/");
        Object request = object(
                "type", "unique", "field_ids", List.of(table.field("Name").id(), size.id()));
        List.of(1, 2, 1).forEach(value -> table.createRow("Name", "bolt", "Size", value));

        assertThat(constraints
                        .post("", request)
                        .fails(400, "ERROR_FIELD_CONSTRAINT")
                        .get("detail")
                        .asText())
                .contains(": 1, 3.");
        table.deleteRow(3);
        long id = constraints.post("", request).ok().required("id").asLong();

        assertThat(Json.ids(constraints.get("").ok())).containsExactly(id);
        table.restore("row", 3).fails(400, CLASH);
        size.change("type", "text");
        table.rowsApi().patch("2/", object("Size", "1")).fails(400, CLASH);
        size.request(object("type", "multiple_select")).fails(400, "ERROR_INVALID_FIELD_CONSTRAINT");
        size.delete();
        table.createRow("Name", "bolt");
        table.user().restore("field", size.id()).noContent();
        table.rowsApi().patch("2/", object("Size", "1")).fails(400, CLASH);

        signUp("Eve").api().delete(table.path() + "constraints/" + id + "/").fails(400, "ERROR_USER_NOT_IN_GROUP");
        constraints.delete(id + "/").noContent();
        table.restore("row", 3).noContent();
    }

    @Test
    void ofRacingWritesOfOneValueExactlyOneWins() {
        Table table = newTable();
        table.field("Name").change("field_constraints", UNIQUE);

        List<Integer> statuses = Concurrently.inParallel(
                6, thread -> table.rowsApi().post("", object("Name", "same")).status());

        assertThat(statuses).containsExactlyInAnyOrder(200, 400, 400, 400, 400, 400);
    }

    @Test
    void aTrashedRequiredFieldBlocksNothingAndCanAlwaysComeBack() {
        Table table = newTable();
        Field code = table.addField("Code", "text", "required", true);
        table.createRow("Code", "k7q");

        code.delete();
        table.createRow();
        table.user().restore("field", code.id()).noContent();

        assertThat(table.column("Code")).containsExactly("k7q", null);
        assertThat(code.definition().get("required").asBoolean()).isFalse();
    }

    private static String refusal(Field field, Object... request) {
        return field.request(object(request))
                .fails(400, "ERROR_FIELD_CONSTRAINT")
                .get("detail")
                .asText();
    }
}
