package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A view has a version of its own. Each test reads before it changes, so that rows-service has the view cached. */
class ViewVersionTest extends SystemTest {
    private Table table;
    private Field name;
    private View view;

    @BeforeEach
    void share() {
        table = newTable("one", "two");
        name = table.field("Name");
        view = View.create(table, "grid", "public", true);
    }

    @Test
    void aVisitorIsAskedToWaitWhileTheCatalogIsStillOfAnEarlierRelease() {
        NewTenant tenant = NewTenant.addTo(rowhouse);
        Api views = tenant.api(anonymous).at(View.ROUTES);
        views.get("unknown/public/info/").hasStatus(404);

        tenant.sql(rowhouse).execute("alter view catalog.view_tables rename column version to not_yet");
        views.get("grid/unknown/public/rows/").hasStatus(503);

        tenant.sql(rowhouse).execute("alter view catalog.view_tables rename column not_yet to version");
        views.get("grid/unknown/public/rows/").hasStatus(404);
    }

    @Test
    void changingViewsLeavesTheTablesVersionAndOtherViewsAlone() {
        View first = View.firstOf(table);
        String tableVersion = versionIn("user_table", table.id());
        String firstVersion = versionIn("view", first.id());
        String ownVersion = versionIn("view", view.id());

        view.set(name, "width", 321).filter(name, "equal", "one").sort(name, "DESC");
        view.change("name", "Renamed", "public_view_password", "let me in").ok();
        view.api().post("duplicate/", object()).ok();
        View.create(table, "gallery").api().delete("").noContent();
        View.routes(table)
                .post("table/" + table.id() + "/order/", object("view_ids", List.of(view.id(), first.id())))
                .noContent();

        assertThat(versionIn("view", view.id())).isNotEqualTo(ownVersion);
        assertThat(versionIn("view", first.id())).isEqualTo(firstVersion);
        assertThat(versionIn("user_table", table.id())).isEqualTo(tableVersion);
    }

    @Test
    void filtersAndSortsHoldOnTheNextRequest() {
        everyRouteShows("one", "two");
        long filter = view.addFilter(name, "equal", "one");
        everyRouteShows("one");
        view.changePart("filter", filter, "value", "two").ok();
        everyRouteShows("two");
        view.undo();
        everyRouteShows("one");
        view.change("filters_disabled", true).ok();
        everyRouteShows("one", "two");
        view.sort(name, "DESC");
        everyRouteShows("two", "one");
    }

    @Test
    void eachRouteNoticesAChangeByItself() {
        long filter = view.addFilter(name, "equal", "one");
        for (Api route : routes()) {
            for (String value : List.of("two", "one")) {
                route.get("").ok();
                view.changePart("filter", filter, "value", value).ok();
                assertThat(namesFrom(route)).containsExactly(value);
            }
        }
    }

    @Test
    void aFieldIsHiddenAndShownOnTheNextRequest() {
        Field note = table.addField("Note", "text");
        for (boolean hidden : List.of(false, true, false)) {
            view.set(note, "hidden", hidden);
            JsonNode row = shared().get("").ok().required("results").required(0);
            assertThat(row.has(note.column())).isEqualTo(!hidden);
        }
    }

    @Test
    void aPasswordAndTheShareSwitchHoldOnTheNextRequest() {
        shared().get("").ok();
        view.change("public_view_password", "let me in").ok();
        shared().get("").fails(401, "ERROR_NO_AUTHORIZATION_TO_PUBLICLY_SHARED_VIEW");
        view.change("public_view_password", "").ok();
        shared().get("").ok();
        view.change("public", false).ok();
        shared().get("").hasStatus(404);
    }

    @Test
    void aViewFollowsItsFieldsAndTheTrash() {
        Field note = table.addField("Note", "text");
        table.updateRow(1, "Note", "last");
        view.sort(note, "ASC");
        everyRouteShows("two", "one");
        note.delete();
        assertThat(view.names()).containsExactly("one", "two");
        view.api().delete("").noContent();
        table.rowsApi().withQuery("view_id", view.id()).get("").fails(404, "ERROR_VIEW_DOES_NOT_EXIST");
    }

    @Test
    void aCachedViewServesNoOtherTable() {
        Table other = table.database().createTable("Other", "three");
        other.rows();
        view.names();

        other.rowsApi().withQuery("view_id", view.id()).get("").fails(404, "ERROR_VIEW_DOES_NOT_EXIST");
    }

    @Test
    void aFormFollowsItselfAndItsLinksSelectionView() {
        Table bookings = table.database().createTable("Bookings");
        Field link = bookings.addField(
                "Thing", "link_row", "link_row_table_id", table.id(), "link_row_limit_selection_view_id", view.id());
        View form = View.create(bookings, "form", "public", true).set(link, "enabled", true);
        Api lookup = anonymous.at(View.ROUTES + form.slug() + "/link-row-field-lookup/" + link.id() + "/");
        Api submit = anonymous.at(View.ROUTES + "form/" + form.slug() + "/submit/");
        submit.post("", object(link.column(), List.of(2))).ok();

        long filter = view.addFilter(name, "equal", "one");
        submit.post("", object(link.column(), List.of(2))).hasStatus(400);
        view.changePart("filter", filter, "value", "two").ok();
        assertThat(texts(lookup.get("").ok().get("results"), "value")).containsExactly("two");

        form.set(link, "enabled", false);
        JsonNode submitted = submit.post("", object(link.column(), List.of(2))).ok();
        assertThat(submitted.required("ignored_fields").required(0).asText()).isEqualTo(link.column());
    }

    private void everyRouteShows(String... names) {
        routes().forEach(route -> assertThat(namesFrom(route)).containsExactly(names));
    }

    private List<Api> routes() {
        Api listing = table.user().api().at(table.rowsPath()).withQuery("view_id", view.id());
        return List.of(listing, listing.withQuery("cursor", ""), view.rows(), shared());
    }

    private Api shared() {
        return anonymous.at(View.ROUTES + "grid/" + view.slug() + "/public/rows/");
    }

    private List<String> namesFrom(Api route) {
        return texts(route.get("").ok().required("results"), name.column());
    }

    private String versionIn(String catalogTable, long id) {
        return rowhouse.sql()
                .column("select version::text from catalog." + catalogTable + " where id = ?", id)
                .get(0);
    }
}
