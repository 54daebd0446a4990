package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The view shows Ann and Ben, with Name, Age and Team. It filters Cat out, and hides Code and Rival. */
class PublicRowsTest extends SystemTest {
    private static final long UNUSED_ID = 999_999_999;

    private Table staff;
    private Field name;
    private Field age;
    private Field code;
    private Field team;
    private Field rival;
    private View view;
    private Api grid;
    private Api bySlug;

    @BeforeEach
    void share() {
        staff = newTable();
        Table teams = staff.database()
                .createTable(
                        "Teams",
                        List.of(
                                List.of("Name", "Motto"),
                                List.of("Red", "onward"),
                                List.of("Green", "upward"),
                                List.of("Blue", "inward")));
        name = staff.field("Name");
        age = staff.addField("Age", "number");
        code = staff.addField("Code", "text");
        team = staff.addField("Team", "link_row", "link_row_table_id", teams.id());
        rival = staff.addField("Rival", "link_row", "link_row_table_id", teams.id());
        staff.createRows(List.of(
                object("Name", "Ann", "Age", 41, "Code", "k7q", "Team", List.of(1), "Rival", List.of(3)),
                object("Name", "Ben", "Age", 29, "Code", "k7q", "Team", List.of(1, 2)),
                object("Name", "Cat", "Age", 29, "Code", "zz", "Team", List.of(3))));
        view = View.create(staff, "grid")
                .filter(code, "equal", "k7q")
                .sort(age, "ASC")
                .aggregate(age, "sum")
                .aggregate(code, "distribution")
                .set(code, "hidden", true)
                .set(rival, "hidden", true)
                .share();
        grid = anonymous.at("database/views/grid/" + view.slug() + "/public/");
        bySlug = anonymous.at("database/views/" + view.slug() + "/");
    }

    @Test
    void aHiddenFieldIsInNoReplyAndNamingItIsLikeNamingNone() {
        view.groupBy(code).groupBy(age);
        JsonNode page = grid.withQuery("include", "field_options")
                .withQuery("include_fields", name.column() + "," + code.column())
                .get("rows/")
                .ok();

        assertThat(ids(page.get("results"))).containsExactly(2L, 1L);
        assertThat(page.get("field_options").fieldNames())
                .toIterable()
                .map(Long::valueOf)
                .containsExactlyInAnyOrder(name.id(), age.id(), team.id());
        assertThat(List.of(
                        page,
                        bySlug.get("row/1/").ok(),
                        grid.get("aggregations/").ok()))
                .allSatisfy(reply ->
                        assertThat(reply.toString()).doesNotContain("k7q", "Blue", code.column(), rival.column()));
        for (String mode : List.of("compat", "full-text")) {
            for (String secret : List.of("k7q", "Blue")) {
                assertThat(count(grid.withQuery("search", secret).withQuery("search_mode", mode)))
                        .isZero();
            }
        }
        for (String route : List.of("rows/", "aggregations/")) {
            refusedAlike(
                    code,
                    id -> grid.withQuery("filter__field_" + id + "__boolean", "1")
                            .get(route));
            refusedAlike(
                    code,
                    id -> grid.withQuery("order_by", "field_" + id + "[order]").get(route));
            refusedAlike(code, id -> grid.withQuery("group_by", "field_" + id).get(route));
        }
        refusedAlike(rival, id -> bySlug.get("link-row-field-lookup/" + id + "/"));
    }

    @Test
    void aFilteredOutRowIsInNoCountAndAskingForItIsLikeAskingForNone() {
        Api widened = grid.withQuery("filter_type", "OR")
                .withQuery("filter__" + name.column() + "__equal", "Cat")
                .withQuery("filter__" + age.column() + "__equal", 29)
                .withQuery("include", "total");

        assertThat(count(widened)).isEqualTo(1);
        assertThat(count(grid.withQuery("search", 3))).isZero();
        assertThat(widened.get("aggregations/").ok()).hasToString("{\"" + age.column() + "\":29,\"total\":1}");
        assertThat(texts(
                        grid.withQuery("group_by", age.column())
                                .get("rows/")
                                .ok()
                                .at("/group_by_metadata/" + age.column()),
                        "count"))
                .containsExactly("1", "1");
        assertThat(bySlug.get("row/3/").hasStatus(404).body().replace("3", "9"))
                .isEqualTo(bySlug.get("row/9/").body());

        String lookup = "link-row-field-lookup/" + team.id() + "/";
        assertThat(texts(bySlug.get(lookup).ok().get("results"), "value")).containsExactly("Red", "Green");
        assertThat(bySlug.withQuery("search", "Blue")
                        .get(lookup)
                        .ok()
                        .get("count")
                        .asInt())
                .isZero();
        assertThat(bySlug.withQuery("search", "onward")
                        .get(lookup)
                        .ok()
                        .get("count")
                        .asInt())
                .isZero();
    }

    @Test
    void aChangeToTheViewHoldsFromTheVeryNextRequest() {
        assertThat(bySlug.get("row/1/").ok().has(age.column())).isTrue();

        view.set(age, "hidden", true);
        assertThat(bySlug.get("row/1/").ok().has(age.column())).isFalse();

        view.api().patch("", object("public_view_password", "let me in now")).ok();
        assertThat(everyRoute())
                .allSatisfy(reply -> reply.fails(401, "ERROR_NO_AUTHORIZATION_TO_PUBLICLY_SHARED_VIEW"));

        view.api().patch("", object("public", false)).ok();
        assertThat(everyRoute()).allSatisfy(reply -> reply.hasStatus(404));
    }

    @Test
    void aFormOffersEveryLinkedRowAndShowsNoneOfItsOwn() {
        String slug =
                View.create(staff, "form").set(team, "enabled", true).share().slug();
        Api form = anonymous.at("database/views/" + slug + "/");

        assertThat(texts(
                        form.get("link-row-field-lookup/" + team.id() + "/")
                                .ok()
                                .get("results"),
                        "value"))
                .containsExactly("Red", "Green", "Blue");
        form.get("row/1/").fails(400, "ERROR_VIEW_DOES_NOT_SUPPORT_LISTING_ROWS");
        anonymous.get("database/views/grid/" + slug + "/public/rows/").fails(404, "ERROR_GRID_DOES_NOT_EXIST");
        anonymous.get("database/views/grid/" + slug + "/public/aggregations/").fails(404, "ERROR_GRID_DOES_NOT_EXIST");
    }

    private List<Reply> everyRoute() {
        return List.of(
                grid.get("rows/"),
                grid.get("aggregations/"),
                bySlug.get("row/1/"),
                bySlug.get("link-row-field-lookup/" + team.id() + "/"));
    }

    private static void refusedAlike(Field hidden, LongFunction<Reply> request) {
        Reply reply = request.apply(hidden.id());
        reply.isRefused();
        assertThat(reply.body().replace(Long.toString(hidden.id()), Long.toString(UNUSED_ID)))
                .isEqualTo(request.apply(UNUSED_ID).body());
    }

    private static int count(Api rows) {
        return rows.get("rows/").ok().required("count").asInt();
    }
}
