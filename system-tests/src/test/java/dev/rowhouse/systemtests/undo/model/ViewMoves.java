package dev.rowhouse.systemtests.undo.model;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.undo.model.Dice.needs;
import static dev.rowhouse.systemtests.undo.model.VisibleState.idOf;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Changes to views and their parts. */
record ViewMoves(Dice dice) {

    private static final String VIEWS = "database/views/";
    private static final int MOST_VIEWS = 3;

    /** A view that was picked, with its table's fields and views. */
    private record Picked(long table, JsonNode view, List<JsonNode> fields, List<JsonNode> views) {

        String path() {
            return VIEWS + idOf(view) + "/";
        }

        List<JsonNode> parts(String key) {
            return view.path(key).valueStream().toList();
        }

        Move.Request inTable(String method, String path, Object body) {
            return new Move.Request(method, path, body, object("table", table), Move.Reach.viewsOf(table));
        }

        Move.Request inView(String method, String path, Object body) {
            return new Move.Request(method, path, body, object("view", idOf(view)), Move.Reach.viewsOf(table));
        }
    }

    List<Move> all() {
        return Stream.of(
                        views(),
                        parts("view_filter", "filters", "filters", "filter", this::filter),
                        parts("view_filter_group", "filter_groups", "filter-groups", "filter-group", this::filterGroup),
                        parts("view_sort", "sortings", "sortings", "sort", this::ordering),
                        parts("view_group", "group_bys", "group_bys", "group_by", this::ordering),
                        parts("decoration", "decorations", "decorations", "decoration", this::decoration))
                .flatMap(List::stream)
                .toList();
    }

    private List<Move> views() {
        return List.of(
                move("create_view", 2, at -> {
                    needs(at.views().size() < MOST_VIEWS);
                    return at.inTable(
                            "POST",
                            VIEWS + "table/" + at.table() + "/",
                            object("name", dice.freshName(), "type", dice.oneOf("grid", "gallery", "form", "kanban")));
                }),
                move("duplicate_view", 1, at -> {
                    needs(at.views().size() < MOST_VIEWS);
                    return at.inTable("POST", at.path() + "duplicate/", null);
                }),
                move("delete_view", 2, at -> {
                    needs(at.views().size() > 1);
                    return at.inTable("DELETE", at.path(), null);
                }),
                move(
                        "order_views",
                        2,
                        at -> at.inTable(
                                "POST",
                                VIEWS + "table/" + at.table() + "/order/",
                                object("view_ids", dice.reordered(at.views())))),
                move(
                        "update_view",
                        3,
                        at -> at.inView(
                                "PATCH",
                                at.path(),
                                object(
                                        "name",
                                        dice.freshName(),
                                        "filter_type",
                                        dice.oneOf("AND", "OR"),
                                        "public",
                                        dice.oneIn(2)))),
                move("rotate_view_slug", 1, at -> at.inView("POST", at.path() + "rotate-slug/", null)),
                move(
                        "update_view_field_options",
                        5,
                        at -> at.inView(
                                "PATCH",
                                at.path() + "field-options/",
                                object("field_options", Map.of(dice.idOf(at.fields()), fieldOptions(at))))));
    }

    private List<Move> parts(
            String action, String key, String listRoute, String route, Function<Picked, Object> settings) {
        Function<Picked, String> onePart = at -> VIEWS + route + "/" + dice.idOf(at.parts(key)) + "/";
        return List.of(
                move("create_" + action, 3, at -> at.inView("POST", at.path() + listRoute + "/", settings.apply(at))),
                move("update_" + action, 3, at -> at.inView("PATCH", onePart.apply(at), settings.apply(at))),
                move("delete_" + action, 2, at -> at.inView("DELETE", onePart.apply(at), null)));
    }

    private Move move(String actionType, int weight, Function<Picked, Move.Request> plan) {
        return new Move(actionType, weight, state -> {
            long table = dice.idOf(state.tables());
            return plan.apply(
                    new Picked(table, dice.pick(state.views(table)), state.fields(table), state.views(table)));
        });
    }

    private Object fieldOptions(Picked at) {
        Map<String, Object> options =
                object("order", dice.freshNumber(), "hidden", dice.oneIn(3), "enabled", dice.oneIn(2));
        if (dice.oneIn(2)) {
            String total = dice.oneOf("sum", "unique_count", "empty_count");
            options.putAll(object(
                    "aggregation_type", total, "aggregation_raw_type", total, "conditions", List.of(condition(at))));
        }
        return options;
    }

    private Map<String, Object> condition(Picked at) {
        return object(
                "field",
                dice.idOf(at.fields()),
                "type",
                dice.oneOf("contains", "equal", "not_empty"),
                "value",
                "" + dice.freshNumber());
    }

    private Object filter(Picked at) {
        Map<String, Object> filter = condition(at);
        filter.put("group", groupOrNone(at));
        return filter;
    }

    private Object filterGroup(Picked at) {
        return object("filter_type", dice.oneOf("AND", "OR"), "parent_group", groupOrNone(at));
    }

    private Object ordering(Picked at) {
        return object("field", dice.idOf(at.fields()), "order", dice.oneOf("ASC", "DESC"));
    }

    private Object decoration(Picked at) {
        Object colors = List.of(object("id", dice.freshName(), "color", "red", "filters", List.of(condition(at))));
        return object(
                "type",
                "left_border_color",
                "value_provider_type",
                "conditional_color",
                "value_provider_conf",
                object("colors", colors));
    }

    private Long groupOrNone(Picked at) {
        return dice.someOf(at.parts("filter_groups")).stream().findFirst().orElse(null);
    }
}
