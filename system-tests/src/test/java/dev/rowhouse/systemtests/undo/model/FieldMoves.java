package dev.rowhouse.systemtests.undo.model;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.undo.model.Dice.needs;
import static dev.rowhouse.systemtests.undo.model.VisibleState.constraintsPath;
import static dev.rowhouse.systemtests.undo.model.VisibleState.fieldsPath;
import static dev.rowhouse.systemtests.undo.model.VisibleState.idOf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Sql;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Changes to fields and constraints. */
record FieldMoves(Dice dice, Sql sql) {

    private static final int MOST_FIELDS = 8;
    private static final List<String> TYPES = List.of(
            "text",
            "text",
            "long_text",
            "number",
            "number",
            "boolean",
            "date",
            "rating",
            "duration",
            "email",
            "single_select",
            "multiple_select",
            "link_row",
            "link_row",
            "created_by",
            "autonumber",
            "multiple_collaborators");

    private interface Plan {
        Move.Request of(VisibleState state, long table);
    }

    List<Move> all() {
        return List.of(
                move("create_field", 6, this::create),
                move("update_field", 8, this::convert),
                move("update_field", 3, this::edit),
                move(
                        "delete_field",
                        2,
                        (state, table) -> request(table, "DELETE", pathOf(secondary(state, table)), null)),
                move(
                        "duplicate_field",
                        1,
                        (state, table) -> request(
                                table,
                                "POST",
                                pathOf(dice.pick(state.fields(table))) + "duplicate/async/",
                                object("duplicate_data", dice.oneIn(2)))),
                move(
                        "change_primary_field",
                        1,
                        (state, table) -> request(
                                table,
                                "POST",
                                fieldsPath(table) + "change-primary-field/",
                                object("new_primary_field_id", idOf(secondary(state, table))))),
                move(
                        "create_constraint",
                        2,
                        (state, table) -> request(
                                table,
                                "POST",
                                constraintsPath(table),
                                object("type", "unique", "field_ids", dice.someOf(state.fields(table))))),
                move(
                        "delete_constraint",
                        2,
                        (state, table) -> request(
                                table,
                                "DELETE",
                                constraintsPath(table) + dice.idOf(state.items(constraintsPath(table))) + "/",
                                null)),
                move("sync_fields", 2, this::sync),
                move("adopt_columns", 1, this::adopt));
    }

    private Move move(String actionType, int weight, Plan plan) {
        return new Move(actionType, weight, state -> plan.of(state, dice.idOf(state.tables())));
    }

    private Move.Request create(VisibleState state, long table) {
        needs(state.fields(table).size() < MOST_FIELDS);
        return request(table, "POST", fieldsPath(table), definition(state));
    }

    private Move.Request convert(VisibleState state, long table) {
        return request(table, "PATCH", pathOf(dice.pick(state.fields(table))), definition(state));
    }

    /** Keeps the type; a select loses some options and gains one. */
    private Move.Request edit(VisibleState state, long table) {
        JsonNode field = dice.pick(state.fields(table));
        Map<String, Object> body = object("name", dice.freshName(), "description", dice.text());
        if (field.has("select_options")) {
            body.put(
                    "select_options",
                    Stream.concat(
                                    field.get("select_options").valueStream().filter(option -> dice.oneIn(2)),
                                    choices(dice.freshName()).stream())
                            .toList());
        }
        return request(table, "PATCH", pathOf(field), body);
    }

    private Move.Request sync(VisibleState state, long table) {
        needs(state.fields(table).size() < MOST_FIELDS);
        List<Map<String, Object>> fields = Stream.of("key" + dice.below(2), "other" + dice.below(2))
                .map(key -> object("external_key", key, "name", dice.freshName(), "type", dice.oneOf("text", "number")))
                .toList();
        return request(
                table, "PUT", fieldsPath(table) + "sync/", object("fields", fields, "trash_missing", dice.oneIn(2)));
    }

    private Move.Request adopt(VisibleState state, long table) {
        needs(state.fields(table).size() < MOST_FIELDS);
        sql.execute(
                "alter table data.table_" + table + " add column outside_" + dice.freshName() + " text default 'x'");
        return request(table, "POST", "database/tables/" + table + "/adopt-columns/", object());
    }

    private Map<String, Object> definition(VisibleState state) {
        String type = dice.pick(TYPES);
        Map<String, Object> body = object("name", dice.freshName(), "type", type);
        body.putAll(
                switch (type) {
                    case "text" -> object("text_default", dice.oneOf("", "none"));
                    case "number" -> object("number_decimal_places", dice.below(3), "number_negative", dice.oneIn(2));
                    case "date" -> object("date_include_time", dice.oneIn(2));
                    case "single_select", "multiple_select" ->
                        dice.oneIn(3) ? object() : object("select_options", choices("Red", "Blue"));
                    case "link_row" -> object("link_row_table_id", dice.idOf(state.tables()));
                    default -> object();
                });
        return body;
    }

    private JsonNode secondary(VisibleState state, long table) {
        return dice.pick(state.fields(table).stream()
                .filter(field -> !field.required("primary").asBoolean())
                .toList());
    }

    private static String pathOf(JsonNode field) {
        return "database/fields/" + idOf(field) + "/";
    }

    private static Move.Request request(long table, String method, String path, Object body) {
        return new Move.Request(method, path, body, object("table", table), Move.Reach.EVERYTHING);
    }
}
