package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.toMap;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewLimitsTest extends LimitTest {
    private static final Refusal EXCEEDED = new Refusal(400, "ERROR_VIEW_LIMIT_EXCEEDED");

    @Test
    void viewsOfATable() {
        takes(
                200 - 1,
                EXCEEDED,
                () -> View.routes(table).post("table/" + table.id() + "/", object("name", "More", "type", "grid")));
    }

    @Test
    void partsOfAView() {
        Api view = View.firstOf(table).api();
        endsAt(1_000, INVALID, length -> view.post("filters/", condition(length)));
        takes(200 - 1, EXCEEDED, () -> view.post("filters/", condition(1)));
        takes(200, EXCEEDED, () -> view.post("filter-groups/", object()));
        List<Field> fields = addFields(17);
        var sorted = fields.iterator();
        takes(
                16,
                EXCEEDED,
                () -> view.post("sortings/", object("field", sorted.next().id())));
        var grouped = fields.iterator();
        takes(
                5,
                EXCEEDED,
                () -> view.post("group_bys/", object("field", grouped.next().id())));
        takes(10, EXCEEDED, () -> view.post("decorations/", object("type", "left_border_color")));
    }

    @Test
    void coloursAndConditions() {
        View grid = View.firstOf(table);
        View form = View.create(table, "form");

        endsAt(50, INVALID, count -> decorate(grid, nCopies(count, List.of())));
        endsAt(200, INVALID, count -> decorate(grid, List.of(nCopies(count, condition(1)))));
        endsAt(1_000, INVALID, length -> decorate(grid, List.of(List.of(condition(length)))));
        endsAt(200, INVALID, count -> form.changeOptions(name, "conditions", nCopies(count, condition(1))));
    }

    @Test
    void aDecorationAsJson() {
        View grid = View.firstOf(table);
        IntFunction<Reply> padded = padding -> decorate(grid, numbered(5, number -> share(padding, number)));
        long bare = padded.apply(0).ok().required("id").asLong();
        int frame = storedLength("settings", "view_part", bare);

        endsAt(1_000_000, EXCEEDED, length -> padded.apply(length - frame));
    }

    @Test
    void fieldOptionsAsJson() {
        List<Field> fields = addFields(5);
        View form = View.create(table, "form");
        IntFunction<Reply> padded = padding -> form.api()
                .patch(
                        "field-options/",
                        object(
                                "field_options",
                                IntStream.range(0, 5)
                                        .boxed()
                                        .collect(toMap(
                                                number -> fields.get(number).id(),
                                                number -> object("conditions", share(padding, number))))));
        padded.apply(0).ok();
        int frame = storedLength("field_options", "view", form.id());

        endsAt(1_000_000, EXCEEDED, length -> padded.apply(length - frame));
    }

    @Test
    void aSharedViewsPassword() {
        View view = View.firstOf(table).share();
        view.change("public_view_password", text(7)).isInvalid("public_view_password");
        view.change("public_view_password", text(8)).ok();
        endsAt(256, INVALID, length -> view.change("public_view_password", text(length)));
    }

    /** One of five full lists of conditions, whose values have so many characters in all. */
    private List<Object> share(int characters, int list) {
        return numbered(200, number -> condition((characters + 200 * list + number) / 1_000));
    }

    private int storedLength(String column, String catalogTable, long id) {
        return Integer.parseInt(rowhouse.sql()
                .column("select length(" + column + ") from catalog." + catalogTable + " where id = ?", id)
                .get(0));
    }

    private Map<String, Object> condition(int valueLength) {
        return object("field", name.id(), "type", "equal", "value", text(valueLength));
    }

    private static Reply decorate(View view, List<List<Object>> conditionsByColour) {
        List<Map<String, Object>> colours = conditionsByColour.stream()
                .map(conditions -> object("color", "red", "filters", conditions))
                .toList();
        return view.api()
                .post(
                        "decorations/",
                        object(
                                "type",
                                "background_color",
                                "value_provider_type",
                                "conditional_color",
                                "value_provider_conf",
                                object("colors", colours)));
    }
}
