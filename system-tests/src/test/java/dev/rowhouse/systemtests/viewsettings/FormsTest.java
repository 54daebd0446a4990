package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FormsTest extends SystemTest {
    private Table table;
    private View form;
    private Api visitor;

    @BeforeEach
    void share() {
        table = newTable();
        form = View.create(table, "form", "public", true);
        visitor = anonymous.at(View.ROUTES + "form/" + form.slug() + "/submit/");
    }

    @Test
    void aSubmissionWritesOnlyWhatTheFormAsksForAndHasNoAuthor() {
        Field name = table.field("Name");
        Field status = table.addField("Status", "text", "text_default", "new");
        table.addField("By", "created_by");
        form.changeOptions(name, "enabled", true).ok();

        visitor.post("", object(name.column(), " ")).isInvalid(name.column());
        long row = visitor.post("", object(name.column(), "Ann", status.column(), "paid"))
                .ok()
                .get("row_id")
                .asLong();

        assertThat(table.names()).containsExactly("Ann");
        assertThat(table.cell(row, "Status")).isEqualTo("new");
        assertThat(table.cell(row, "By")).isNull();

        form.changeOptions(name, "enabled", false).ok();
        visitor.post("", object(name.column(), "Ben")).ok();
        assertThat(table.names()).doesNotContain("Ben");
    }

    @Test
    void aRequiredFieldIsNeededExactlyWhenItsConditionsShowIt() {
        Field guests = table.addField("Guests", "number");
        Field beds = table.addField("Beds", "text");
        Field hidden = table.addField("Hidden", "text");
        form.changeOptions(guests, "enabled", true).ok();
        List<Object> conditions = List.of(
                object("id", -1, "field", guests.id(), "type", "higher_than", "value", "4"),
                object("id", -2, "field", hidden.id(), "type", "equal", "value", "k7q"));
        form.changeOptions(beds, "enabled", true, "show_when_matching_conditions", true, "conditions", conditions)
                .ok();

        visitor.post("", object(guests.column(), 2)).ok();
        visitor.post("", object(guests.column(), 6)).isInvalid(beds.column());
        visitor.post("", object(guests.column(), 6, beds.column(), "Cots")).ok();
        assertThat(visitor.get("").hasStatus(200).body())
                .contains("higher_than")
                .doesNotContain("k7q");
    }

    @Test
    void anOptionThatIsNotOfferedIsRefusedInAnOptionalFieldToo() {
        Field meal = table.addField(
                "Meal",
                "multiple_select",
                "select_options",
                List.of(object("value", "Fish", "color", "blue"), object("value", "Staff", "color", "red")));
        long fish = ids(table.user().api().get(meal.path()).ok().get("select_options"))
                .get(0);
        form.changeOptions(
                        meal,
                        "enabled",
                        true,
                        "required",
                        false,
                        "include_all_select_options",
                        false,
                        "allowed_select_options",
                        List.of(fish))
                .ok();

        visitor.post("", object(meal.column(), List.of("Fish", "Staff"))).isInvalid(meal.column());
        visitor.post("", object(meal.column(), List.of(fish))).ok();
        assertThat(visitor.get("").hasStatus(200).body()).contains("Fish").doesNotContain("Staff");
    }

    @Test
    void aLinkOffersAndTakesOnlyTheRowsOfItsSelectionView() {
        Table rooms = table.database().createTable("Rooms", "Attic", "Vault");
        View open = View.create(rooms, "grid");
        open.addFilter(rooms.field("Name"), "not_equal", "Vault");
        Field room = table.addField(
                "Room", "link_row", "link_row_table_id", rooms.id(), "link_row_limit_selection_view_id", open.id());
        form.changeOptions(room, "enabled", true).ok();
        Api lookup = anonymous.at(View.ROUTES + form.slug() + "/link-row-field-lookup/" + room.id() + "/");

        assertThat(texts(lookup.get("").ok().get("results"), "value")).containsExactly("Attic");
        visitor.post("", object(room.column(), List.of(1))).ok();
        assertThat(visitor.post("", object(room.column(), List.of(2)))
                        .hasStatus(400)
                        .body())
                .isEqualTo(visitor.post("", object(room.column(), List.of(99))).body());
        table.user()
                .api()
                .patch(room.path(), object("link_row_limit_selection_view_id", form.id()))
                .fails(400, "ERROR_VIEW_NOT_IN_TABLE");

        open.api().delete("").noContent();
        assertThat(lookup.get("").ok().get("results")).isEmpty();
    }

    @Test
    void aRefusalDoesNotNameAFieldThatTheFormDoesNotAskFor() {
        Field salary = table.addField("Salary", "text", "required", true);

        JsonNode refusal = visitor.post("", object()).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");

        assertThat(refusal.toString()).doesNotContain("Salary", salary.column());
    }

    @Test
    void onlyAFormTakesRowsAndItRedirectsOnlyToTheWeb() {
        View grid = View.create(table, "grid", "public", true);

        anonymous
                .post(View.ROUTES + "form/" + grid.slug() + "/submit/", object())
                .fails(404, "ERROR_FORM_DOES_NOT_EXIST");
        form.change("submit_action_redirect_url", "javascript:alert(1)").isInvalid("submit_action_redirect_url");
        assertThat(table.count()).isZero();
    }
}
