package dev.rowhouse.systemtests.sharing;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokenFiltersTest extends SharedPosts {
    @Test
    void aDeletedFieldClosesEveryRouteUntilItReturns() {
        Field name = table.field("Name");
        Table tags = table.database().createTable("Tags", "secret");
        Field link = table.addField("Tags", "link_row", "link_row_table_id", tags.id());
        table.updateRow(2, "Tags", List.of(1));
        view.filter(status, "equal", "published").set(link, "hidden", false);
        view.groupBy(name).aggregate(name, "not_empty_count");

        status.delete();

        assertClosed(view, "field_deleted");
        JsonNode page = visit("grid/" + view.slug() + "/public/rows/").ok();
        assertThat(page.get("count").asInt()).isZero();
        assertThat(page.toString()).doesNotContain("plans");
        assertThat(visit("grid/" + view.slug() + "/public/aggregations/")
                        .ok()
                        .get(name.column())
                        .asInt())
                .isZero();
        visit(view.slug() + "/row/2/").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
        assertThat(visit(view.slug() + "/link-row-field-lookup/" + link.id() + "/")
                        .ok()
                        .get("results"))
                .isEmpty();
        assertThat(view.names()).containsExactly("news", "plans");
        table.user().restore("field", status.id()).noContent();
        assertOpen();
    }

    @ParameterizedTest
    @CsvSource({
        "equal, published, date, field_converted",
        "not_equal, draft, number, cells_converted",
        "contains_not, draft, email, cells_converted"
    })
    void aConversionClosesTheViewAndItsUndoOpensIt(String filter, String value, String type, String reason) {
        view.filter(status, filter, value);
        JsonNode before = view.read();

        status.change("type", type);

        assertClosed(view, reason);
        table.undo().did("update_field");
        assertOpen();
        assertThat(view.read()).isEqualTo(before);
        table.redo().did("update_field");
        assertClosed(view, reason);
        status.change("type", "text");
        assertClosed(view, reason);
    }

    @Test
    void aConversionClosesViewsThatReadTheFieldFromAnotherTable() {
        Table notes = table.database().createTable("Notes", "about the news", "about the plans");
        notes.addField("Post", "link_row", "link_row_table_id", table.id());
        notes.updateRow(2, "Post", List.of(2));
        Field states =
                notes.addField("States", "formula", "formula", "totext(join(totext(lookup('Post', 'Status')), ''))");
        View shared =
                View.firstOf(notes).filter(states, "contains_not", "draft").share();

        assertThat(status.dryRun(object("type", "email")).path("closed_views")).hasSize(1);
        status.change("type", "email");

        long filter = assertClosed(shared, "cells_converted");
        table.undo().did("update_field");
        assertThat(visible(shared)).containsExactly("about the news");
        table.redo().did("update_field");
        assertClosed(shared, "cells_converted");
        shared.changePart("filter", filter).ok();
        assertThat(visible(shared)).hasSize(2);
    }

    @Test
    void aConversionThatKeepsTheCellsAndTheFilterChangesNothing() {
        view.filter(status, "equal", "published");

        assertThat(status.dryRun(object("type", "long_text")).path("closed_views"))
                .isEmpty();
        status.change("type", "long_text");

        assertOpen();
    }

    @Test
    void aBuilderMendsOrRemovesTheFilterAndUndoClosesTheViewAgain() {
        long filter = view.addFilter(status, "equal", "published");
        status.change("type", "date");

        view.changePart("filter", filter, "value", "x").fails(400, "ERROR_VIEW_FILTER_TYPE_UNSUPPORTED_FIELD");
        view.changePart("filter", filter, "field", table.field("Name").id(), "value", "news")
                .ok();
        assertOpen();
        view.undo().did("update_view_filter");
        assertClosed(view, "field_converted");

        view.deletePart("filter", filter).noContent();
        assertThat(visible(view)).containsExactly("news", "plans");
        view.undo().did("delete_view_filter");
        assertClosed(view, "field_converted");
        view.redo().did("delete_view_filter");
        assertThat(visible(view)).hasSize(2);
    }

    @Test
    void aPurgedFieldLeavesABrokenFilterWithoutItsValue() {
        long filter = view.addFilter(status, "equal", "published");
        status.delete();

        table.user()
                .api()
                .withQuery("application_id", table.database().id())
                .delete(table.workspace().trashPath())
                .noContent();

        await().atMost(Installation.PATIENCE)
                .until(() -> rowhouse.sql()
                        .column("select 1 from catalog.field where id = ?", status.id())
                        .isEmpty());
        assertClosed(view, "field_deleted");
        assertThat(view.read().toString()).doesNotContain("published");
        view.changePart("filter", filter, "field", table.field("Name").id(), "value", "news")
                .ok();
        assertOpen();
    }

    @Test
    void aValueThatIsBlankOrUnreadableClosesTheView() {
        Field stars = table.addField("Stars", "number");
        Field day = table.addField("Day", "date");
        long filter = view.addFilter(status, "equal", "published");

        view.changePart("filter", filter, "value", " ").ok();
        assertClosed(view, "no_value");
        assertThat(view.names()).hasSize(2);
        view.changePart("filter", filter, "field", stars.id(), "type", "not_equal", "value", "1e")
                .ok();
        assertClosed(view, "unreadable_value");
        view.changePart("filter", filter, "field", day.id(), "type", "date_is", "value", "viewer:UTC??exact_date")
                .ok();
        assertClosed(view, "no_value");
        view.changePart("filter", filter, "value", "viewer:UTC??today").ok();
        assertThat(view.read().get("broken_filters")).isEmpty();
    }

    @Test
    void aDeletedOptionClosesTheView() {
        Field stage = table.addField("Stage", "single_select", "select_options", choices("done", "secret"));
        table.updateRow(2, "Stage", "secret");
        JsonNode options = stage.definition().get("select_options");
        view.filter(stage, "single_select_not_equal", options.at("/1/id").asText());
        assertOpen();

        assertThat(stage.dryRun(object("select_options", List.of(options.get(0))))
                        .path("closed_views"))
                .hasSize(1);
        stage.change("select_options", List.of(options.get(0)));

        assertClosed(view, "choice_deleted");
        table.undo().did("update_field");
        assertOpen();
    }

    @Test
    void aLookupOfOptionsBreaksWithThem() {
        Table tags = table.database().createTable("Tags", "first");
        Field kind = tags.addField("Kind", "single_select", "select_options", choices("secret"));
        tags.updateRow(1, "Kind", "secret");
        table.addField("Tags", "link_row", "link_row_table_id", tags.id());
        table.updateRow(2, "Tags", List.of(1));
        Field kinds = table.addField("Kinds", "formula", "formula", "lookup('Tags', 'Kind')");
        view.filter(
                kinds,
                "has_none_select_option_equal",
                kind.definition().at("/select_options/0/id").asText());
        assertOpen();

        assertThat(kind.dryRun(object("select_options", List.of())).path("closed_views"))
                .hasSize(1);
        kind.change("select_options", List.of());

        assertClosed(view, "choice_deleted");
    }

    @Test
    void aDeletedLinkedRowOrTableClosesTheView() {
        Table tags = table.database().createTable("Tags", "secret");
        Field link = table.addField("Tags", "link_row", "link_row_table_id", tags.id());
        table.updateRow(2, "Tags", List.of(1));
        view.filter(link, "link_row_has_not", "1");
        assertOpen();

        tags.deleteRow(1);
        assertClosed(view, "choice_deleted");
        tags.restore("row", 1).noContent();
        assertOpen();
        tags.delete();
        assertClosed(view, "field_deleted");
    }

    @Test
    void theDryRunsAndTheDeleteNameWhatBreaksInOtherTablesToo() {
        Field loud = table.addField("Loud", "formula", "formula", "if(field('Status') = 'draft', 'DRAFT', '')");
        table.addField("Size", "formula", "formula", "length(field('Status'))");
        Table digests = table.database().createTable("Digests");
        digests.addField("Posts", "link_row", "link_row_table_id", table.id());
        digests.addField("States", "formula", "formula", "lookup('Posts', 'Status')");
        view.filter(loud, "empty", "");
        View.create(table, "grid").filter(status, "equal", "draft");

        JsonNode converted = status.dryRun(object("type", "password"));
        JsonNode tried = table.user()
                .api()
                .withQuery("dry_run", true)
                .delete(status.path())
                .ok();
        assertOpen();
        JsonNode deleted = table.user().api().delete(status.path()).ok();

        assertClosed(view, "formula_broken");
        for (JsonNode reply : List.of(converted, tried, deleted)) {
            assertThat(texts(reply.get("closed_views"), "id")).containsExactly(Long.toString(view.id()));
            assertThat(texts(reply.get("broken_fields"), "name")).containsExactlyInAnyOrder("Loud", "Size", "States");
        }
    }

    @Test
    void aFormOffersAndTakesNoRowOfABrokenSelectionView() {
        view.filter(status, "equal", "published").change("public", false).ok();
        Table votes = table.database().createTable("Votes");
        Field post = votes.addField(
                "Post", "link_row", "link_row_table_id", table.id(), "link_row_limit_selection_view_id", view.id());
        View form = View.create(votes, "form").set(post, "enabled", true).share();

        JsonNode deleted = table.user().api().delete(status.path()).ok();

        assertThat(visit(form.slug() + "/link-row-field-lookup/" + post.id() + "/")
                        .ok()
                        .get("results"))
                .isEmpty();
        anonymous
                .post(View.ROUTES + "form/" + form.slug() + "/submit/", object(post.column(), List.of(2)))
                .hasStatus(400);
        assertThat(texts(deleted.get("closed_views"), "id")).containsExactly(Long.toString(view.id()));
    }

    @Test
    void copiesAndSnapshotsStayClosed() {
        view.filter(status, "equal", "published");
        status.delete();
        String name = table.user().api().get(table.path()).ok().get("name").asText();
        Table restored =
                Copies.table(Copies.restore(table.workspace(), Copies.snapshot(table.database(), "Then")), name);

        for (View copy : List.of(
                View.firstOf(restored),
                View.firstOf(Copies.duplicate(table)),
                View.of(table, view.api().post("duplicate/", null).ok()))) {
            copy.deletePart("filter", assertClosed(copy.share(), "field_deleted"))
                    .noContent();
            assertThat(visible(copy)).hasSize(2);
        }
    }
}
