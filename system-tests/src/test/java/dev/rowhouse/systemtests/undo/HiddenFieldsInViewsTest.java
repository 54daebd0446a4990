package dev.rowhouse.systemtests.undo;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Bo builds in the table, but has no access to the field Pay. */
class HiddenFieldsInViewsTest extends SystemTest {

    private static final String DENIED = "PERMISSION_DENIED";

    private View admins;
    private View bos;
    private Teammate bo;
    private Field name;
    private Field pay;

    @BeforeEach
    void hideAField() {
        Table table = newTable("bolt");
        name = table.field("Name");
        pay = table.addField("Pay", "text");
        bo = Teammate.join(table.workspace()).withRole("NO_ACCESS", "field", pay.id());
        admins = View.firstOf(table);
        bos = admins.as(bo.user());
    }

    @Test
    void nothingThatNamesItIsShownOrCanBeDestroyed() {
        long group = admins.add("filter-groups");
        long filter = admins.add("filters", "field", pay.id(), "type", "equal", "value", "k7q", "group", group);
        long sort = admins.add("sortings", "field", pay.id());
        admins.add("group_bys", "field", pay.id());
        long colors = admins.api()
                .post("decorations/", colorsBy(pay))
                .ok()
                .required("id")
                .asLong();
        JsonNode whole = admins.read();

        assertThat(bos.read().findValues("field")).isEmpty();
        assertThat(View.listWithParts(bos.table()).toString()).doesNotContain("k7q");
        assertThat(bos.api().post("duplicate/", null).ok().toString()).doesNotContain("k7q");
        assertThat(bos.fieldOptions().propertyStream()).map(Map.Entry::getKey).containsExactly("" + name.id());
        bos.changePart("filter", filter, "value", "x").fails(404, "ERROR_VIEW_FILTER_DOES_NOT_EXIST");
        bos.deletePart("sort", sort).fails(404, "ERROR_VIEW_SORT_DOES_NOT_EXIST");
        bos.deletePart("filter-group", group).fails(401, DENIED);
        bos.changePart("decoration", colors, "order", 5).fails(401, DENIED);
        assertThat(admins.read()).isEqualTo(whole);
    }

    @Test
    void nothingCanBeMadeOnIt() {
        String absent = "ERROR_FIELD_NOT_IN_TABLE";

        bos.api().post("filters/", object("field", pay.id(), "type", "equal")).fails(400, absent);
        bos.api().post("sortings/", object("field", pay.id())).fails(400, absent);
        bos.api().post("group_bys/", object("field", pay.id())).fails(400, absent);
        bos.api().post("decorations/", colorsBy(pay)).fails(400, absent);
        bos.changeOptions(pay, "hidden", true).fails(400, "ERROR_UNRELATED_FIELD");
    }

    @Test
    void aFormNeitherShowsNorLosesAConditionOnIt() {
        View form = View.create(admins.table(), "form");
        form.changeOptions(name, "conditions", List.of(conditionOn(pay))).ok();

        assertThat(form.as(bo.user()).fieldOptions().toString()).doesNotContain("k7q");
        form.as(bo.user()).changeOptions(name, "enabled", true).fails(401, DENIED);
        assertThat(form.fieldOptions().toString()).contains("k7q");
    }

    @Test
    void sharingOpensNothingThatTheSharerMayNotRead() {
        bos.change("public", true).fails(401, DENIED);
        View.routes(bos.table())
                .post("table/" + bos.table().id() + "/", object("name", "Out", "type", "grid", "public", true))
                .fails(401, DENIED);
        String slug = admins.change("public", true).ok().required("slug").asText();

        assertThat(View.listWithParts(bos.table()).toString()).doesNotContain(slug);
        bos.api().post("rotate-slug/", null).fails(401, DENIED);
        bos.changeOptions(name, "hidden", true).fails(401, DENIED);
        assertThat(bos.change("public", false).ok().toString()).doesNotContain(slug);
        bos.undo().wasSkipped();
    }

    @Test
    void undoDoesNotReachAFieldThatHasBeenHiddenSince() {
        bos.deletePart("sort", bos.add("sortings", "field", name.id())).noContent();
        bos.changeOptions(name, "width", 90).ok();
        bo.withRole("NO_ACCESS", "field", name.id());

        bos.undo().wasSkipped();
        bos.undo().wasSkipped();

        assertThat(admins.read().required("sortings")).isEmpty();
    }

    @Test
    void aFilterDoesNotNameARowOfAHiddenTable() {
        Table bins = admins.table().database().createTable("Bins", "k7q");
        Field link = admins.table().addField("Bin", "link_row", "link_row_table_id", bins.id());
        admins.add("filters", "field", link.id(), "type", "link_row_has", "value", "1");
        bo.withRole("NO_ACCESS", "table", bins.id());

        assertThat(admins.read().toString()).contains("k7q");
        assertThat(bos.read().toString()).doesNotContain("k7q");
    }

    @Test
    void aLinkWhoseOtherEndIsHiddenCannotBeSharedEither() {
        Table bins = admins.table().database().createTable("Bins");
        View grid = View.firstOf(bins).as(bo.user());
        bins.addField("Parts", "link_row", "link_row_table_id", admins.table().id());
        grid.change("public", true).ok();
        grid.change("public", false).ok();

        bo.withRole("NO_ACCESS", "field", admins.table().field("Bins").id());

        grid.change("public", true).fails(401, DENIED);
    }

    private static Map<String, Object> colorsBy(Field field) {
        Object colors = List.of(object("color", "red", "filters", List.of(conditionOn(field))));
        return object(
                "type",
                "left_border_color",
                "value_provider_type",
                "conditional_color",
                "value_provider_conf",
                object("colors", colors));
    }

    private static Map<String, Object> conditionOn(Field field) {
        return object("field", field.id(), "type", "equal", "value", "k7q");
    }
}
