package dev.rowhouse.systemtests.viewrows;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** On 3 March, row 1 is due in Tokyo, row 2 in UTC, and rows 2 and 3 in Los Angeles. */
class ViewerZoneTest extends SystemTest {
    private static final String TOKYO = "Asia/Tokyo";
    private static final String DAY = "?2025-03-03?exact_date";
    private static final String FOLLOWING = "viewer:America/Los_Angeles" + DAY;

    private Table table;
    private Field due;

    @BeforeEach
    void fill() {
        table = newTable();
        due = table.addField("Due", "date", "date_include_time", true);
        table.createRows(List.of(
                object("Due", "2025-03-02T20:00:00Z"),
                object("Due", "2025-03-03T20:00:00Z"),
                object("Due", "2025-03-04T03:00:00Z")));
    }

    @Test
    void membersAndVisitorsGetTheirOwnDayUnlessTheFieldHasAZone() {
        View view = View.create(table, "grid").filter(due, "date_is", FOLLOWING).share();
        Api shared = anonymous.at("database/views/grid/" + view.slug() + "/public/rows/");
        Api oneRow = anonymous.at("database/views/" + view.slug() + "/row/1/");

        for (Api rows : List.of(view.rows(), table.rowsApi().withQuery("view_id", view.id()), shared)) {
            assertThat(found(rows)).containsExactly(2L, 3L);
            assertThat(found(rows.withQuery("timezone", TOKYO))).containsExactly(1L);
            rows.withQuery("timezone", "Mars/Olympus").get("").fails(400, "ERROR_QUERY_PARAMETER_VALIDATION");
        }
        oneRow.get("").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
        oneRow.withQuery("timezone", TOKYO).get("").ok();

        due.change("date_force_timezone", "UTC");
        assertThat(found(shared.withQuery("timezone", TOKYO))).containsExactly(2L);
    }

    @Test
    void otherSavedFiltersKeepTheirZoneAndARequestsOwnTakeItsZone() {
        for (String zone : List.of("UTC", "")) {
            Api rows = View.create(table, "grid")
                    .filter(due, "date_is", zone + DAY)
                    .rows();
            assertThat(found(rows.withQuery("timezone", TOKYO))).containsExactly(2L);
        }
        Api asked = table.rowsApi().withQuery("filter__Due__date_is", DAY);
        assertThat(found(asked)).containsExactly(2L);
        assertThat(found(asked.withQuery("timezone", TOKYO))).containsExactly(1L);

        table.updateRow(3, "Name", FOLLOWING);
        Api byText = View.create(table, "grid")
                .filter(table.field("Name"), "equal", FOLLOWING)
                .rows();
        assertThat(found(byText.withQuery("timezone", TOKYO))).containsExactly(3L);
    }

    @Test
    void aFormsConditionGoesByTheVisitorsDay() {
        Field name = table.field("Name");
        List<Object> conditions = List.of(object("id", -1, "field", due.id(), "type", "date_is", "value", FOLLOWING));
        View form = View.create(table, "form")
                .set(due, "enabled", true)
                .set(
                        name,
                        "enabled",
                        true,
                        "required",
                        true,
                        "show_when_matching_conditions",
                        true,
                        "conditions",
                        conditions)
                .share();
        Api submit = anonymous.at("database/views/form/" + form.slug() + "/submit/");
        Object answers = object(due.column(), "2025-03-03T20:00:00Z");

        submit.post("", answers).isInvalid(name.column());
        submit.withQuery("timezone", TOKYO).post("", answers).ok();
    }

    private static List<Long> found(Api rows) {
        return ids(rows.get("").ok().get("results"));
    }
}
