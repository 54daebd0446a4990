package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public API, as a workspace's admin. It signs in again when its token lapses, so a run may take any time. */
final class AdminApi {
    private static final int PAGE_SIZE = 200;

    private final JsonHttp gateway;
    private final Supplier<String> signIn;
    private String token;

    AdminApi(JsonHttp gateway, Supplier<String> signIn) {
        this.gateway = gateway;
        this.signIn = signIn;
        this.token = signIn.get();
    }

    List<DescribedField> fields(long tableId) {
        return send("GET", "fields/table/" + tableId + "/", null)
                .valueStream()
                .map(DescribedField::new)
                .toList();
    }

    DescribedField field(long id) {
        return new DescribedField(send("GET", "fields/" + id + "/", null));
    }

    long createWorkspace(String name) {
        return idOf(request("POST", "workspaces/", Map.of("name", name)));
    }

    long createDatabase(long workspaceId, String name) {
        return idOf(request(
                "POST", "applications/workspace/" + workspaceId + "/", Map.of("name", name, "type", "database")));
    }

    /** With the fields and rows that a blank table starts with. */
    long createTable(long databaseId, String name) {
        return idOf(send("POST", "tables/database/" + databaseId + "/", Map.of("name", name)));
    }

    /** @param path below {@code /api/} */
    void delete(String path) {
        request("DELETE", path, null);
    }

    void createField(long tableId, JsonNode definition) {
        send("POST", "fields/table/" + tableId + "/", definition);
    }

    void createRows(long tableId, List<ObjectNode> rows) {
        send("POST", "rows/table/" + tableId + "/batch/", Map.of("items", rows));
    }

    /** The rows of the field's table, with only that cell. A page is fetched when the stream reaches it. */
    Stream<JsonNode> rowsWith(DescribedField field) {
        String path = "rows/table/" + field.tableId() + "/?include=" + field.key() + "&size=" + PAGE_SIZE + "&page=";
        return Stream.iterate(1, page -> page + 1)
                .map(page -> send("GET", path + page, null).required("results"))
                .takeWhile(rows -> !rows.isEmpty())
                .flatMap(JsonNode::valueStream);
    }

    private static long idOf(JsonNode created) {
        return created.required("id").asLong();
    }

    private JsonNode send(String method, String path, @Nullable Object body) {
        return request(method, "database/" + path, body);
    }

    private JsonNode request(String method, String path, @Nullable Object body) {
        JsonHttp.Reply reply = attempt(method, path, body);
        if (reply.status() == 401) {
            token = signIn.get();
            reply = attempt(method, path, body);
        }
        return reply.orThrow();
    }

    private JsonHttp.Reply attempt(String method, String path, @Nullable Object body) {
        return gateway.send(method, "/api/" + path, Map.of("Authorization", "JWT " + token), body);
    }
}
