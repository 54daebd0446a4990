package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.fields.Noted.addPart;
import static dev.rowhouse.systemtests.fields.Noted.constrain;
import static dev.rowhouse.systemtests.fields.Noted.constraints;
import static dev.rowhouse.systemtests.fields.Noted.roundTrip;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Step;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FieldUndoTest extends SystemTest {
    private static final List<Object> UNIQUE = List.of(object("type_name", "unique_with_empty"));

    @Test
    void creatingDuplicatingDeletingAndMakingPrimaryGoBackAndForth() {
        Table table = newTable("a", "b");
        Table other = table.database().createTable("Other", "x");
        Field link = table.addField("Link", "link_row", "link_row_table_id", other.id());
        Field code = table.addField("Code", "text");
        table.updateRow(1, "Link", 1, "Code", "007");
        addPart(table, "sortings", code, "order", "DESC");

        roundTrip(
                "create_field",
                () -> table.addField("More", "link_row", "link_row_table_id", other.id()),
                table,
                other);
        roundTrip("duplicate_field", link::duplicate, table, other);
        roundTrip("delete_field", link::delete, table, other);
        roundTrip("delete_field", code::delete, table);
        roundTrip("change_primary_field", () -> makePrimary(table, code), table, other);
    }

    @Test
    void everyPropertyReturns() {
        Table table = newTable("a");
        Field code = table.addField("Code", "text", "description", "Old", "text_default", "none", "external_key", "k");

        roundTrip(
                "update_field",
                () -> code.change(
                        "name",
                        "Ref",
                        "description",
                        null,
                        "external_key",
                        "other",
                        "text_default",
                        "",
                        "text_max_length",
                        9,
                        "required",
                        true,
                        "field_constraints",
                        UNIQUE),
                table);

        assertThat(table.cell(table.createRow(), "Code")).isEqualTo("none");
        rowhouse.sql().execute("insert into " + table.sqlName() + " default values");
        assertThat(table.column("Code")).containsOnly("none");
        table.updateRow(1, "Code", "longer than nine");
    }

    @Test
    void constraintsReturnWithTheirIdsAndHoldAgain() {
        Table table = newTable("a");
        Field code = table.addField("Code", "text", "text_default", "x");
        roundTrip("create_constraint", () -> constrain(table, table.field("Name"), code), table);
        long id = constrain(table, table.field("Name"), code);

        roundTrip(
                "delete_constraint",
                () -> table.user()
                        .api()
                        .delete(table.path() + "constraints/" + id + "/")
                        .noContent(),
                table);
        table.rowsApi().post("", object("Name", "a")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");

        table.redo().did("delete_constraint");
        table.inNewTab().createRow("Name", "a");
        table.undo().wasSkipped();
        assertThat(constraints(table)).isEmpty();
    }

    @Test
    void aChainOfConversionsGivesEveryCellBackExactly() {
        Table table = newTable("007", "$12.50", "many", "5", "trashed 1");
        table.createRows(List.of(object("Name", null), object("Name", "")));
        table.inNewTab().deleteRow(5);
        Field name = table.field("Name");
        List<List<String>> stages = new ArrayList<>();

        for (String type : List.of(
                "number",
                "single_select",
                "multiple_select",
                "boolean",
                "autonumber",
                "created_on",
                "long_text",
                "uuid")) {
            stages.add(table.shown("Name"));
            name.change("type", type);
        }
        List<String> last = table.shown("Name");

        for (int i = stages.size() - 1; i >= 0; i--) {
            table.undo().did("update_field");
            assertThat(table.shown("Name")).isEqualTo(stages.get(i));
        }
        assertThat(rowhouse.sql().column("select " + name.column() + " from " + table.sqlName() + " order by id"))
                .containsExactly("007", "$12.50", "many", "5", "trashed 1", null, "");
        stages.forEach(stage -> table.redo().did("update_field"));
        assertThat(table.shown("Name")).isEqualTo(last);
    }

    @Test
    void aCellEditedSinceKeepsItsEditBothWays() {
        Table table = newTable("007", "many", "lots");
        Table colleague = table.inNewTab();
        table.field("Name").change("type", "number");
        colleague.updateRow(2, "Name", 42);
        colleague.createRow("Name", 9);

        table.undo().did("update_field");
        assertThat(table.names()).containsExactly("007", "42", "lots", "9");

        colleague.updateRow(3, "Name", "03");
        table.redo().did("update_field");
        assertThat(table.names()).containsExactly("7", "42", "3", "9");
        table.undo().did("update_field");
        assertThat(table.names()).containsExactly("007", "42", "03", "9");
    }

    @Test
    void anEditThatTheFormerTypeCannotHoldIsNotWipedOut() {
        Table table = newTable("a", "b");
        table.addField("Qty", "number").change("type", "text");
        table.inNewTab().updateRow(2, "Qty", "plenty");

        Step step = table.undo();

        step.wasSkipped();
        assertThat(step.body().required("detail").asText()).contains("Qty", "would lose those edits");
        assertThat(table.column("Qty")).containsExactly(null, "plenty");
    }

    @Test
    void aSelectReturnsWithItsIdsAndDefaultAndGetsOptionsForLaterEdits() {
        Table table = newTable("a", "b");
        Field kind = table.addField(
                "Kind",
                "single_select",
                "single_select_default",
                -1,
                "select_options",
                List.of(object("id", -1, "value", "Red", "color", "red"), object("value", "Blue", "color", "blue")));
        table.updateRow(1, "Kind", "Blue");
        addPart(
                table,
                "filters",
                kind,
                "type",
                "single_select_equal",
                "value",
                table.row(1).requiredAt("/Kind/id").asText());
        roundTrip("update_field", () -> kind.change("select_options", choices("Green")), table);
        roundTrip("update_field", () -> kind.change("type", "text"), table);

        table.redo().did("update_field");
        table.inNewTab().updateRow(2, "Kind", "Pink");
        table.undo().did("update_field");

        assertThat(table.shown("Kind")).containsExactly("Blue", "Pink");
        // The earlier edit holds an option's id.
        table.undo().did("update_rows");
    }

    @Test
    void anOptionThatAColleagueAddedStaysAndOneThatTheyUseIsNotRemoved() {
        Table table = newTable("a");
        Field kind = table.addField("Kind", "single_select", "select_options", choices("Red"));
        Table colleague = table.inNewTab();
        addOption(kind, "Mine");
        addOption(colleague.field("Kind"), "Theirs");
        colleague.updateRow(1, "Kind", "Mine");

        table.undo().wasSkipped();
        colleague.updateRow(1, "Kind", "Theirs");
        table.redo().wasSkipped();
        table.undo().did("update_field");

        assertThat(texts(kind.definition().required("select_options"), "value")).containsExactly("Red", "Theirs");
        assertThat(table.shown("Kind")).containsExactly("Theirs");
    }

    @Test
    void aColleaguesChangeToTheFieldIsKept() {
        Table table = newTable("1");
        Field mine = table.field("Name");
        Field theirs = table.inNewTab().field("Name");
        mine.change("type", "number");
        mine.change("name", "Amount");
        theirs.change("type", "rating", "description", "Stars");

        table.undo().did("update_field");
        table.undo().wasSkipped();

        assertThat(mine.definition().required("name").asText()).isEqualTo("Name");
        assertThat(mine.definition().required("type").asText()).isEqualTo("rating");
        assertThat(mine.definition().required("description").asText()).isEqualTo("Stars");
    }

    @Test
    void whatAConversionRemovedFromViewsReturns() {
        Table table = newTable("a", "b");
        Table other = table.database().createTable("Other", "x");
        Field note = table.addField("Note", "text");
        table.updateRow(1, "Note", "x, y");
        addPart(table, "filters", note, "type", "length_is_lower_than", "value", "9");
        addPart(table, "sortings", note, "order", "DESC");
        addPart(table, "group_bys", note, "order", "ASC");

        roundTrip("update_field", () -> note.change("type", "link_row", "link_row_table_id", other.id()), table, other);
        roundTrip("update_field", () -> note.change("type", "password"), table);
    }

    @Test
    void aLinkReturnsWithItsRelatedFieldAndItsLinksToTrashedRows() {
        Table table = newTable("a", "b");
        Table other = table.database().createTable("Other", "same", "same", "gone");
        Table third = table.database().createTable("Third", "z");
        Field link = table.addField("Link", "link_row", "link_row_table_id", other.id());
        other.field("Things").change("name", "Used by", "link_row_multiple_relationships", false);
        addPart(other, "filters", other.field("Used by"), "type", "not_empty", "value", "");
        table.updateRow(1, "Link", List.of(2, 3));
        other.deleteRow(3);

        roundTrip("update_field", () -> link.change("type", "text"), table, other);
        roundTrip("update_field", () -> link.change("link_row_table_id", third.id()), table, other, third);
        roundTrip("update_field", () -> link.change("has_related_field", false), table, other);
        roundTrip("update_field", () -> link.change("link_row_multiple_relationships", false), table, other);
        roundTrip("update_field", () -> other.field("Used by").change("type", "multiple_select"), other, table);

        other.restore("row", 3).noContent();
        assertThat(ids(table.row(1).required("Link"))).containsExactly(2L, 3L);
        table.rowsApi().patch("2/", object("Link", List.of(2))).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
    }

    @Test
    void linksAndNamesEditedSinceAreConvertedBack() {
        Table table = newTable("a", "b");
        Table other = table.database().createTable("Other", "x", "y");
        Field link = table.addField("Link", "link_row", "link_row_table_id", other.id());
        table.updateRows(List.of(object("id", 1, "Link", 1), object("id", 2, "Link", 1)));
        link.change("type", "text");
        table.inNewTab().updateRow(2, "Link", "y");
        other.inNewTab().updateRow(1, "Name", "renamed");

        table.undo().did("update_field");
        assertThat(table.shown("Link")).containsExactly("[renamed]", "[y]");

        table.inNewTab().updateRow(2, "Link", List.of(1, 2));
        table.redo().did("update_field");
        assertThat(table.column("Link")).containsExactly("x", "renamed, y");
    }

    @Test
    void rowsAddedSinceGetNumbersOfTheirOwn() {
        Table table = newTable("a", "b");
        table.addField("No", "autonumber").change("type", "text");
        table.inNewTab().createRow();

        table.undo().did("update_field");
        table.inNewTab().createRow();

        assertThat(table.column("No")).containsExactly("1", "2", "3", "4");
    }

    @Test
    void aLinkFromARowThatWasUndoneIsNoEdit() {
        Table table = newTable("a", "b");
        Table other = table.database().createTable("Other", "x");
        Field code = table.addField("Code", "text");
        table.updateRow(1, "Code", "007");
        code.change("type", "link_row", "link_row_table_id", other.id());
        Table colleagues = other.inNewTab();
        colleagues.createRow("Things", List.of(1));
        colleagues.undo().did("create_row");

        table.undo().did("update_field");
        assertThat(table.row(1).required("Code").asText()).isEqualTo("007");

        table.redo().did("update_field");
        colleagues.redo().did("create_row");
        assertThat(ids(table.row(1).required("Code"))).containsExactly(2L);
    }

    @Test
    void aRowWhoseCellWasEmptiedGetsItsNumberBack() {
        Table table = newTable("a", "b");
        table.addField("No", "autonumber").change("type", "text");
        table.inNewTab().updateRow(1, "No", "");

        table.undo().did("update_field");

        assertThat(table.column("No")).containsExactly("1", "2");
    }

    @Test
    void aLinkToATableInTheTrashDoesNotReturn() {
        Table table = newTable("a");
        Table other = table.database().createTable("Other", "x");
        table.addField("Link", "link_row", "link_row_table_id", other.id()).change("type", "text");
        other.inNewTab().delete();

        table.undo().wasSkipped();

        assertThat(table.field("Link").definition().required("type").asText()).isEqualTo("text");
    }

    static void makePrimary(Table table, Field field) {
        table.user()
                .api()
                .post(table.fieldsPath() + "change-primary-field/", object("new_primary_field_id", field.id()))
                .ok();
    }

    private static void addOption(Field field, String value) {
        List<Object> options = new ArrayList<>(
                field.definition().required("select_options").valueStream().toList());
        options.addAll(choices(value));
        field.change("select_options", options);
    }
}
