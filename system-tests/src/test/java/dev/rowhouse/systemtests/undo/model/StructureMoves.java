package dev.rowhouse.systemtests.undo.model;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.undo.model.Dice.needs;
import static dev.rowhouse.systemtests.undo.model.VisibleState.idOf;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Uploads;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Changes to workspaces, databases, tables and roles. They keep the world small, since all of it is read so often. */
record StructureMoves(Dice dice, long teamId, long snapshotId) {

    private static final String EXPORT = """
            {"type": "database", "name": "Moved", "tables": [{"id": 1, "name": "Moved",
             "fields": [{"id": 2, "type": "text", "name": "Name", "primary": true}],
             "views": [{"id": 3, "type": "grid", "name": "Grid"}], "rows": [{"id": 4, "field_2": "Red"}]}]}""";

    private static final int MOST = 3;

    List<Move> all() {
        return Stream.of(workspaces(), databases(), tables(), access())
                .flatMap(List::stream)
                .toList();
    }

    private List<Move> workspaces() {
        return List.of(
                new Move("create_group", 1, state -> inRoot("POST", "workspaces/", named())),
                new Move("update_group", 1, state -> inRoot("PATCH", anotherWorkspace(state), named())),
                new Move(
                        "order_groups",
                        1,
                        state -> inRoot(
                                "POST", "workspaces/order/", object("workspaces", dice.reordered(state.workspaces())))),
                new Move("delete_group", 1, state -> inRoot("DELETE", anotherWorkspace(state), null)));
    }

    private List<Move> databases() {
        return List.of(
                new Move(
                        "create_application",
                        1,
                        state -> inWorkspace(
                                state,
                                "POST",
                                state.databasesPath(),
                                object("name", dice.freshName(), "type", "database"))),
                new Move("update_application", 1, state -> inWorkspace(state, "PATCH", databasePath(state), named())),
                new Move(
                        "order_applications",
                        1,
                        state -> inWorkspace(
                                state,
                                "POST",
                                state.databasesPath() + "order/",
                                object("application_ids", dice.reordered(state.databases())))),
                new Move("duplicate_application", 1, state -> {
                    needs(state.tables().size() < MOST);
                    return inWorkspace(state, "POST", databasePath(state) + "duplicate/async/", null);
                }),
                new Move("import_applications", 1, state -> {
                    needs(state.tables().size() < MOST);
                    return inWorkspace(
                            state,
                            "POST",
                            "workspaces/" + state.workspaceId() + "/import-file/",
                            Uploads.body("export.json", EXPORT.getBytes(UTF_8)));
                }),
                new Move("restore_snapshot", 1, state -> {
                    needs(state.tables().size() < MOST);
                    return inWorkspace(state, "POST", "snapshots/" + snapshotId + "/restore/", null);
                }),
                new Move("delete_application", 1, state -> {
                    JsonNode database = dice.pick(state.databases());
                    needs(database.required("tables").size() < state.tables().size());
                    return inWorkspace(state, "DELETE", "applications/" + idOf(database) + "/", null);
                }));
    }

    private List<Move> tables() {
        return List.of(
                new Move("create_table", 1, state -> {
                    needs(state.tables().size() < MOST);
                    long database = dice.idOf(state.databases());
                    List<List<String>> data = List.of(List.of("Name"), List.of("Red"), List.of("007"));
                    return inDatabase(
                            database,
                            "POST",
                            "database/tables/database/" + database + "/",
                            object("name", dice.freshName(), "data", data, "first_row_header", true));
                }),
                new Move("update_table", 2, state -> {
                    JsonNode table = dice.pick(state.tables());
                    Map<String, Object> body = named();
                    body.put(
                            "default_order",
                            dice.someOf(state.fields(idOf(table))).stream()
                                    .limit(1)
                                    .map(id -> object("field", id, "order", "DESC"))
                                    .toList());
                    return onTable(table, "PATCH", "", body);
                }),
                new Move("order_tables", 1, state -> {
                    JsonNode database = dice.pick(state.databases());
                    List<Long> order = dice.reordered(
                            database.required("tables").valueStream().toList());
                    return inDatabase(
                            idOf(database),
                            "POST",
                            "database/tables/database/" + idOf(database) + "/order/",
                            object("table_ids", order));
                }),
                new Move("duplicate_table", 1, state -> {
                    needs(state.tables().size() < MOST);
                    return onTable(dice.pick(state.tables()), "POST", "duplicate/async/", null);
                }),
                new Move("delete_table", 2, state -> {
                    needs(state.tables().size() > 1);
                    return onTable(dice.pick(state.tables()), "DELETE", "", null);
                }));
    }

    private List<Move> access() {
        return List.of(
                new Move("assign_role", 1, state -> {
                    String path = "workspaces/" + state.workspaceId() + "/roles/";
                    long table = dice.idOf(state.tables());
                    boolean assigned = state.items(path).stream()
                            .anyMatch(role -> role.required("scope_id").asLong() == table);
                    return inWorkspace(
                            state,
                            "PUT",
                            path,
                            object(
                                    "subject_type",
                                    "team",
                                    "subject_id",
                                    teamId,
                                    "scope_type",
                                    "table",
                                    "scope_id",
                                    table,
                                    "role",
                                    assigned ? null : dice.oneOf("VIEWER", "NO_ACCESS")));
                }),
                new Move("update_row_rule", 3, state -> {
                    long table = dice.idOf(state.tables());
                    String path = VisibleState.rowRulePath(table);
                    Long field = state.replies().get(path).hasNonNull("field_id")
                            ? null
                            : Long.valueOf(dice.idOf(state.fields(table).stream()
                                    .filter(one -> one.path("type").asText().equals("created_by"))
                                    .toList()));
                    return new Move.Request(
                            "PUT", path, object("field_id", field), object("table", table), Move.Reach.only(path));
                }));
    }

    private Map<String, Object> named() {
        return object("name", dice.freshName());
    }

    private String anotherWorkspace(VisibleState state) {
        return "workspaces/"
                + dice.idOf(state.workspaces().stream()
                        .filter(one -> idOf(one) != state.workspaceId())
                        .toList()) + "/";
    }

    private String databasePath(VisibleState state) {
        return "applications/" + dice.idOf(state.databases()) + "/";
    }

    private static Move.Request inRoot(String method, String path, Object body) {
        return new Move.Request(method, path, body, object("root", true), Move.Reach.only("workspaces/"));
    }

    private static Move.Request inWorkspace(VisibleState state, String method, String path, Object body) {
        return new Move.Request(method, path, body, object("workspace", state.workspaceId()), Move.Reach.EVERYTHING);
    }

    private static Move.Request inDatabase(long database, String method, String path, Object body) {
        return new Move.Request(method, path, body, object("application", database), Move.Reach.EVERYTHING);
    }

    private static Move.Request onTable(JsonNode table, String method, String route, Object body) {
        return inDatabase(
                table.required("database_id").asLong(), method, "database/tables/" + idOf(table) + "/" + route, body);
    }
}
