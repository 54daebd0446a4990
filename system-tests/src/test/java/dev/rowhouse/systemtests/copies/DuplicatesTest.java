package dev.rowhouse.systemtests.copies;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Concurrently;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class DuplicatesTest extends SystemTest {
    private static final List<Object> UNIQUE = List.of(object("type_name", "unique_with_empty"));

    @Test
    void everyTypeOfFieldKeepsItsCells() {
        Table table = newTable();
        rowhouse.launcher()
                .run("admin", "fill-fields", Long.toString(table.id()), "21")
                .orThrow();
        rowhouse.launcher()
                .run("admin", "fill-rows", Long.toString(table.id()), "520")
                .orThrow();

        Table copy = Copies.duplicate(table);

        assertThat(copy.count()).isEqualTo(520);
        assertThat(shown(copy)).isEqualTo(shown(table));
    }

    @Test
    void renamingAnOptionOfTheCopyLeavesTheOriginal() {
        Table table = newTable("one");
        table.addField("Colour", "single_select", "select_options", choices("Red"));
        table.updateRow(1, "Colour", "Red");
        Table copy = Copies.duplicate(table);
        Field colour = copy.field("Colour");

        colour.change("select_options", List.of(object("id", firstOption(colour), "value", "Pink", "color", "blue")));

        assertThat(copy.shown("Colour")).containsExactly("Pink");
        assertThat(table.shown("Colour")).containsExactly("Red");
    }

    @Test
    void aRepointedLinkLeadsToTheSameRowFromTheCopy() {
        Table a = newTable("a");
        Table b = a.database().createTable("B", "b");
        Table c = a.database().createTable("C", "c1", "c2");
        a.addField("Link", "link_row", "link_row_table_id", b.id()).change("link_row_table_id", c.id());
        a.updateRow(1, "Link", List.of(2));

        assertThat(Copies.duplicate(a).shown("Link")).containsExactly("[c2]");
        assertThat(c.shown("Things 2")).containsExactly("[]", "[a]");
    }

    @Test
    void theRelatedEndOfAOneToOneLinkIsCopiedAsOne() {
        Table people = newTable("ann", "bo");
        Table desks = people.database().createTable("Desks", "window", "door");
        people.addField("Desk", "link_row", "link_row_table_id", desks.id(), "link_row_multiple_relationships", false);
        desks.field("Things").change("link_row_multiple_relationships", false);
        people.updateRow(1, "Desk", List.of(2));

        Table copy = Copies.duplicate(desks);

        assertThat(copy.shown("Things")).containsExactly("[]", "[ann]");
        assertThat(people.shown("Desks 2")).containsExactly("[door]", "[]");
        copy.rowsApi().patch("1/", object("Things", List.of(1))).isRefused();
    }

    @Test
    void rulesDefaultsAndNumbersGoOnWorkingInTheCopy() {
        Table table = newTable();
        Field code = table.addField("Code", "text", "field_constraints", UNIQUE, "text_max_length", 3);
        Field shelf = table.addField("Shelf", "number");
        Field state = table.addField("State", "single_select", "select_options", choices("new", "old"));
        state.change("single_select_default", firstOption(state));
        table.addField("No", "autonumber");
        Api api = table.user().api();
        api.post(
                        table.path() + "constraints/",
                        object(
                                "type",
                                "unique",
                                "field_ids",
                                List.of(table.field("Name").id(), shelf.id())))
                .ok();
        api.patch(table.path(), object("default_order", List.of(object("field", code.id(), "order", "DESC"))))
                .ok();
        table.createRow("Name", "bolt", "Code", "a", "Shelf", 1);
        table.createRow("Name", "nut", "Code", "b", "Shelf", 1);

        Table copy = Copies.duplicate(table);
        copy.createRow("Name", "pin", "Code", "c");

        assertThat(copy.names()).containsExactly("pin", "nut", "bolt");
        assertThat(copy.column("No")).containsExactly("3", "2", "1");
        assertThat(copy.shown("State")).containsOnly("new");
        copy.rowsApi().post("", object("Code", "a")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        copy.rowsApi().post("", object("Name", "nut", "Shelf", 1)).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        assertThat(table.row(table.createRow("Code", "c")).required("No").asInt())
                .isEqualTo(3);
    }

    @Test
    void aNewRowOfTheCopyDoesNotInheritTheLinksOfATrashedOne() {
        Table table = newTable("kept", "trashed");
        table.addField("Next", "link_row", "link_row_table_id", table.id());
        table.updateRow(1, "Next", List.of(2));
        table.updateRow(2, "Next", List.of(1));
        table.deleteRow(2);

        Table copy = Copies.duplicate(table);
        copy.createRow("Name", "new");

        assertThat(copy.shown("Next")).containsExactly("[]", "[]");
    }

    @Test
    void formsBoardsAndColoursNameTheCopysOwnFieldsAndAreNotShared() {
        Table table = newTable("one");
        Field state = table.addField("State", "single_select", "select_options", choices("new", "old"));
        Field scrap = table.addField("Scrap", "text");
        Api views = table.user().api().at("database/views/");
        Map<String, Object> isNew = object(
                "id",
                1,
                "field",
                state.id(),
                "type",
                "single_select_equal",
                "value",
                firstOption(state).asText());
        long board = views.post(
                        "table/" + table.id() + "/",
                        object("name", "Board", "type", "kanban", "single_select_field", state.id()))
                .ok()
                .required("id")
                .asLong();
        views.post(board + "/sortings/", object("field", scrap.id())).ok();
        views.post(
                        board + "/decorations/",
                        object(
                                "type",
                                "background_color",
                                "value_provider_type",
                                "conditional_color",
                                "value_provider_conf",
                                object("colors", List.of(object("color", "red", "filters", List.of(isNew))))))
                .ok();
        long form = views.post("table/" + table.id() + "/", object("name", "Form", "type", "form", "public", true))
                .ok()
                .required("id")
                .asLong();
        views.patch(
                        form + "/field-options/",
                        object(
                                "field_options",
                                object(
                                        Long.toString(state.id()),
                                        object(
                                                "enabled",
                                                true,
                                                "include_all_select_options",
                                                false,
                                                "allowed_select_options",
                                                List.of(firstOption(state))))))
                .ok();
        scrap.delete();

        Table copy = Copies.duplicate(table);

        Field ownState = copy.field("State");
        JsonNode copies = views.withQuery("include", "sortings,decorations")
                .get("table/" + copy.id() + "/")
                .ok();
        assertThat(copies.at("/1/single_select_field").asLong()).isEqualTo(ownState.id());
        assertThat(copies.at("/1/sortings")).isEmpty();
        JsonNode filter = copies.requiredAt("/1/decorations/0/value_provider_conf/colors/0/filters/0");
        assertThat(filter.required("field").asLong()).isEqualTo(ownState.id());
        assertThat(filter.required("value").asText())
                .isEqualTo(firstOption(ownState).asText());
        assertThat(copies.requiredAt("/2/public").asBoolean()).isFalse();
        assertThat(views.get(copies.at("/2/id") + "/field-options/")
                        .ok()
                        .at("/field_options/" + ownState.id() + "/allowed_select_options"))
                .containsExactly(firstOption(ownState));
    }

    @Test
    void undoTrashesACopyAndRedoBringsTheSameOneBack() {
        Table table = newTable("one");
        Table other = table.database().createTable("Other", "x");
        table.addField("Link", "link_row", "link_row_table_id", other.id());
        Workspace workspace = table.workspace();
        Supplier<List<JsonNode>> state =
                () -> List.of(table.user().api().get(workspace.databasesPath()).ok(), other.fields());
        long snapshot = Copies.snapshot(table.database(), "Monday");

        roundTrip(
                table.user(),
                state,
                "duplicate_table",
                object("application", table.database().id()),
                () -> Copies.duplicate(table));
        roundTrip(
                table.user(),
                state,
                "duplicate_application",
                object("workspace", workspace.id()),
                () -> Copies.duplicate(table.database()));
        roundTrip(
                table.user(),
                state,
                "restore_snapshot",
                object("workspace", workspace.id()),
                () -> Copies.restore(workspace, snapshot));
    }

    @Test
    void copiesMadeAtOnceAllFinishUnderNamesOfTheirOwn() {
        Table table = newTable("one");

        Concurrently.inParallel(4, thread -> Copies.duplicate(table));

        assertThat(Json.texts(Copies.tables(table.database()), "name"))
                .containsExactly("Things", "Things 2", "Things 3", "Things 4", "Things 5");
    }

    @Test
    void theJobsRouteStartsACopyAndEachStateIsAnEvent() {
        Table table = newTable("one");
        Api api = table.user().api();
        api.post("jobs/", object("type", "duplicate_table")).isInvalid("table_id");

        Copies.Job job = Copies.Job.of(
                table.user(), api.post("jobs/", object("type", "duplicate_table", "table_id", table.id())));

        assertThat(job.finished().requiredAt("/duplicated_table/name").asText()).isEqualTo("Things 2");
        assertThat(rowhouse.sql()
                        .column(
                                "select details ->> 'state' from platform.event where type = 'job' and details ->> 'job_id' = ? order by id",
                                Long.toString(job.id())))
                .containsSubsequence("pending", "started", "finished");
    }

    private static <T> void roundTrip(
            User user, Supplier<T> state, String type, Map<String, Object> scopes, Runnable action) {
        T before = state.get();
        action.run();
        T after = state.get();
        assertThat(after).isNotEqualTo(before);
        user.undo(scopes).did(type);
        assertThat(state.get()).isEqualTo(before);
        user.redo(scopes).did(type);
        assertThat(state.get()).isEqualTo(after);
    }

    private static JsonNode firstOption(Field field) {
        return field.definition().requiredAt("/select_options/0/id");
    }

    private static List<List<String>> shown(Table table) {
        return table.rows().stream()
                .map(row -> row.valueStream().map(Json::shown).toList())
                .toList();
    }
}
