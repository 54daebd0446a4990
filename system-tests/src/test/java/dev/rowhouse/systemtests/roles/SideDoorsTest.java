package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.roles.Access.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A builder changes the structure so as to bring something hidden into view. Bo builds in Tasks, and Pay is closed to him. */
class SideDoorsTest extends AccessTest {
    private Table tasks;

    @BeforeEach
    void createTasks() {
        tasks = pay.database().createTable("Tasks", "plan");
    }

    @Test
    void aLinkToAHiddenTableIsRefusedWhenCreatingAndWhenEditing() {
        Field note = new Field(bo, tasks.addField("Note", "text").id());
        Field link = new Field(
                bo,
                tasks.addField("Next", "link_row", "link_row_table_id", tasks.id())
                        .id());
        access.assign(bo, at(pay), "NO_ACCESS");

        bo.api()
                .post(tasks.fieldsPath(), object("name", "Pay", "type", "link_row", "link_row_table_id", pay.id()))
                .isRefused();
        note.request(object("type", "link_row", "link_row_table_id", pay.id())).isRefused();
        link.request(object("link_row_table_id", pay.id())).isRefused();
    }

    @Test
    void aLinkToAHiddenTableDoesNotTurnIntoText() {
        Field link = new Field(bo, linkTasksToPay().id());
        access.assign(bo, at(pay), "NO_ACCESS");

        link.request(object("type", "text")).isRefused();
        bo.api()
                .withQuery("dry_run", true)
                .patch(link.path(), object("type", "text"))
                .isRefused();
    }

    @Test
    void aLinkWhoseOtherEndIsHiddenShowsNoMoreOnceCopiedOrConverted() {
        Field link = new Field(bo, linkTasksToPay().id());
        access.assign(bo, at(pay.field("Tasks")), "NO_ACCESS");

        finishIfStarted(bo.api().post(link.path() + "duplicate/async/", object("duplicate_data", true)));
        assertThat(bo.api()
                        .withQuery("dry_run", true)
                        .patch(link.path(), object("type", "number"))
                        .body())
                .doesNotContain("\"two\"");
        link.request(object("type", "text"));

        assertThat(tasks.as(bo).row(1).toString()).doesNotContain("\"two\"");
    }

    @Test
    void aCopyOfAFieldIsAsHiddenAsItsOriginal() {
        Field amount = pay.addField("Amount", "text");
        pay.updateRow(1, "Amount", "k7q");
        access.assign(bo, at(amount), "NO_ACCESS");

        bo.api()
                .post(amount.path() + "duplicate/async/", object("duplicate_data", true))
                .isRefused();
        amount.duplicate();

        assertThat(pay.as(bo).row(1).toString()).doesNotContain("k7q");
    }

    @Test
    void aHiddenFieldIsNeitherSearchedNorFilteredNorMadePrimaryNorShared() {
        Field code = pay.addField("Code", "text");
        pay.updateRow(1, "Code", "k7q");
        access.assign(bo, at(code), "NO_ACCESS");
        Api rows = pay.as(bo).rowsApi();

        assertThat(rows.withQuery("search", "k7q").get("").ok().required("results"))
                .isEmpty();
        rows.withQuery("filter__Code__equal", "k7q").get("").isRefused();
        bo.api()
                .post(pay.fieldsPath() + "change-primary-field/", object("new_primary_field_id", code.id()))
                .isRefused();
        bo.api()
                .post("database/views/table/" + pay.id() + "/", object("name", "Open", "type", "grid", "public", true))
                .isRefused();
    }

    @Test
    void aSharedViewsLinkIsNotGivenToSomeoneItWouldShowMoreTo() {
        access.rowRule(pay, pay.addField("Author", "created_by")).ok();
        access.assign(bo, at(pay), "VIEWER");
        String views = "database/views/table/" + pay.id() + "/";
        String slug = ada.api()
                .post(views, object("name", "Open", "type", "grid", "public", true))
                .ok()
                .required("slug")
                .asText();

        assertThat(bo.api().get(views).ok().toString()).doesNotContain(slug);
    }

    @Test
    void aSharedLinkFieldIsNotPointedAtRowsThatARuleHides() {
        access.rowRule(pay, pay.addField("Author", "created_by")).ok();
        access.assign(bo, at(pay), "VIEWER");
        Field link = new Field(
                bo,
                tasks.addField("Next", "link_row", "link_row_table_id", tasks.id())
                        .id());
        JsonNode view = bo.api()
                .post(
                        "database/views/table/" + tasks.id() + "/",
                        object("name", "Open", "type", "grid", "public", true))
                .ok();
        String lookup =
                "database/views/" + view.required("slug").asText() + "/link-row-field-lookup/" + link.id() + "/";

        link.request(object("link_row_table_id", pay.id(), "has_related_field", false));

        assertThat(anonymous.get(lookup).body()).doesNotContain("\"two\"");
    }

    @Test
    void aReadOnlyFieldIsNotChangedByWayOfItsTable() {
        Field name = pay.field("Name");
        access.assign(bo, at(name), "VIEWER");

        new Field(bo, name.id()).request(object("type", "number")).isRefused();
        bo.api()
                .send(
                        "PUT",
                        pay.fieldsPath() + "sync/",
                        object("fields", List.of(object("external_key", "a", "name", "Name", "type", "number"))));

        assertThat(pay.names()).containsExactly("one", "two");
    }

    private Field linkTasksToPay() {
        Field link = tasks.addField("Pay", "link_row", "link_row_table_id", pay.id());
        tasks.updateRow(1, "Pay", List.of(2));
        return link;
    }

    private void finishIfStarted(Reply reply) {
        if (reply.status() == 202) {
            access.as(bo).finish(reply);
        }
    }
}
