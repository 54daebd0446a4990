package dev.rowhouse.systemtests.structure;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StrangersTest extends SystemTest {
    private Table table;

    private record Route(String method, String path, Object body) {
        Route(String method, String path) {
            this(method, path, null);
        }

        Reply sendAs(Api api) {
            return api.send(method, path, body);
        }
    }

    @BeforeEach
    void makeSomethingToProtect() {
        table = newTable("one", "two", "gone");
        table.addField("Note", "text");
        table.deleteRow(3);
    }

    @Test
    void everyRouteRefusesSomeoneOutsideTheWorkspace() {
        List<JsonNode> before = table.rows();
        Api stranger = signUp("Bo").api();

        routes().forEach(route -> route.sendAs(stranger).fails(400, "ERROR_USER_NOT_IN_GROUP"));

        assertThat(table.rows()).isEqualTo(before);
    }

    @Test
    void everyRouteRefusesSomeoneNotSignedIn() {
        routes().forEach(route -> route.sendAs(anonymous).hasStatus(401));
    }

    @Test
    void listsShowAStrangerNothing() {
        Api stranger = signUp("Bo").api();

        assertThat(stranger.get("workspaces/").ok()).isEmpty();
        assertThat(stranger.get("applications/").ok()).isEmpty();
        assertThat(stranger.get("trash/").ok().get("workspaces")).isEmpty();
    }

    private Stream<Route> routes() {
        return Stream.concat(structureRoutes(), rowRoutes());
    }

    private Stream<Route> structureRoutes() {
        Workspace workspace = table.workspace();
        Database database = table.database();
        Field field = table.field("Note");
        Object rename = object("name", "Mine");
        return Stream.of(
                new Route("PATCH", workspace.path(), rename),
                new Route("DELETE", workspace.path()),
                new Route("POST", "workspaces/order/", object("workspaces", List.of(workspace.id()))),
                new Route("GET", workspace.trashPath()),
                new Route("GET", workspace.databasesPath()),
                new Route("POST", workspace.databasesPath(), object("name", "Mine", "type", "database")),
                new Route(
                        "POST",
                        workspace.databasesPath() + "order/",
                        object("application_ids", List.of(database.id()))),
                new Route("GET", database.path()),
                new Route("PATCH", database.path(), rename),
                new Route("DELETE", database.path()),
                new Route("GET", database.tablesPath()),
                new Route("POST", database.tablesPath(), rename),
                new Route("POST", database.tablesPath() + "order/", object("table_ids", List.of(table.id()))),
                new Route("GET", table.path()),
                new Route("PATCH", table.path(), rename),
                new Route("DELETE", table.path()),
                new Route("GET", table.fieldsPath()),
                new Route("POST", table.fieldsPath(), object("name", "Mine", "type", "text")),
                new Route("GET", field.path()),
                new Route("PATCH", field.path(), rename),
                new Route("DELETE", field.path()));
    }

    private Stream<Route> rowRoutes() {
        String rows = table.rowsPath();
        return Stream.of(
                new Route("GET", rows),
                new Route("POST", rows, object()),
                new Route("GET", rows + "1/"),
                new Route("PATCH", rows + "1/", object()),
                new Route("PATCH", rows + "1/move/"),
                new Route("DELETE", rows + "1/"),
                new Route("POST", rows + "batch/", object("items", List.of(object()))),
                new Route("PATCH", rows + "batch/", object("items", List.of(object("id", 1)))),
                new Route("POST", rows + "batch-delete/", object("items", List.of(1))),
                new Route(
                        "PATCH",
                        "trash/restore/",
                        object("trash_item_type", "row", "trash_item_id", 3, "parent_trash_item_id", table.id())));
    }
}
