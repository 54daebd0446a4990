package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Collections.nCopies;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.copies.Stall;
import dev.rowhouse.systemtests.roles.Access;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The sizes in docs/limits.md, each at its limit and one past it. */
class LimitsTest extends SystemTest {
    private Table table;
    private Api api;
    private Api rows;
    private long name;

    @BeforeEach
    void createTable() {
        table = newTable("one");
        api = table.user().api();
        rows = table.rowsApi();
        name = table.field("Name").id();
    }

    @Test
    void requests() {
        endsAt(16 << 20, bytes -> rows.post("", "{" + " ".repeat(bytes - 2) + "}"));
        endsAt(64, depth -> rows.post("", "{\"x\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}"));
        endsAt(1_000_000, tokens -> rows.post("", "{\"x\": [" + "0,".repeat(tokens - 6) + "0]}"));
        endsAt(
                256,
                length -> api.withHeader("ClientSessionId", text(length))
                        .patch("user/undo/", object("scopes", object())));
        endsAt(1_000, size -> rows.withQuery("size", size).get(""));
        endsAt(1_000, size -> rows.post("batch/", object("items", nCopies(size, object()))));
        endsAt(
                1_000,
                size -> api.post(
                        table.workspace().path() + "permissions/check/",
                        object("checks", nCopies(size, object("operation", "workspace.read")))));
    }

    @Test
    void cells() {
        List.of("long_text", "url", "email", "phone_number", "password", "number", "file")
                .forEach(type -> table.addField(type, type));
        endsAt(2_000_000, length -> write("long_text", text(length)));
        endsAt(20_000, length -> write("url", "https://example.com/" + text(length - 20)));
        endsAt(254, length -> write("email", text(length - 12) + "@example.com"));
        endsAt(100, length -> write("phone_number", "1".repeat(length)));
        endsAt(256, length -> write("password", text(length)));
        endsAt(50, digits -> write("number", "9".repeat(digits)));
        table.addField("duration", "duration", "duration_format", "h:mm:ss");
        assertAccepted(write("duration", 99_999_999_999_999L));
        write("duration", 100_000_000_000_000L).isRefused();
        String file = Uploads.text(table.user(), "a.txt", "a");
        endsAt(1_000, count -> write("file", nCopies(count, file)));
        endsAt(255, length -> write("file", List.of(object("name", file, "visible_name", text(length)))));
    }

    @Test
    void queries() {
        List<String> fields = addFields(17).stream().map(id -> "field_" + id).toList();
        endsAt(
                200,
                count -> filter(object(
                        "filter_type", "AND", "filters", nCopies(count, object("field", name, "type", "empty")))));
        endsAt(10, depth -> filter(nested(depth)));
        endsAt(
                10_000,
                length -> rows.withQuery("filter__Name__equal", text(length)).get(""));
        endsAt(1_000, length -> rows.withQuery("search", text(length)).get(""));
        endsAt(
                16,
                count -> api.withQuery("order_by", String.join(",", fields.subList(0, count)))
                        .get(table.rowsPath()));
        endsAt(1_000, count -> api.withQuery("limit", count).get("database/fields/" + name + "/unique_row_values/"));
        endsAt(16, count -> {
            Map<String, Object> item = object();
            fields.forEach(field -> item.put(field, "x"));
            return api.post(
                    table.rowsPath() + "upsert/", object("match", fields.subList(0, count), "items", List.of(item)));
        });
    }

    @Test
    void otherTablesInOneRequest() {
        List<Table> others = numbered(51, number -> table.database().createTable("T" + number));
        others.forEach(other -> table.addField("L" + other.id(), "link_row", "link_row_table_id", other.id()));

        endsAt(
                50,
                count -> api.get(table.rowsPath()
                        + others.stream()
                                .limit(count)
                                .map(other -> "L" + other.id() + "__join=Name")
                                .collect(joining("&", "?user_field_names=true&", ""))));
        endsAt(
                50,
                count -> api.get(others.stream()
                        .limit(count)
                        .map(other -> "table__" + other.id() + "=1")
                        .collect(joining("&", "database/rows/names/?", ""))));
        endsAt(
                1_000,
                count -> api.withQuery(
                                "table__" + table.id(), String.join(",", numbered(count, number -> "" + (number + 1))))
                        .get("database/rows/names/"));
    }

    @Test
    void constraintsAndChainsOfFormulas() {
        List<Long> fields = addFields(15);
        var pairs = fields.stream()
                .flatMap(first ->
                        fields.stream().filter(second -> first < second).map(second -> List.of(first, second)))
                .iterator();
        takes(100, () -> api.post(table.path() + "constraints/", object("type", "unique", "field_ids", pairs.next())));

        table.addField("C0", "text");
        IntFunction<Object> next = step -> object(
                "external_key",
                "c" + step,
                "name",
                "C" + (step + 1),
                "type",
                "formula",
                "formula",
                "field('C" + step + "')");
        endsAt(100, count -> api.send("PUT", table.fieldsPath() + "sync/", object("fields", numbered(count, next))));
    }

    @Test
    void snapshots() {
        IntStream.range(0, 50).forEach(number -> Copies.snapshot(table.database(), "S" + number));

        api.post(Copies.snapshotsPath(table.database()), object("name", "More"))
                .fails(400, "ERROR_MAXIMUM_SNAPSHOTS_REACHED");
    }

    @Test
    void unfinishedJobs() throws SQLException {
        List<Copies.Job> jobs;
        try (Stall stall = new Stall(rowhouse, table.sqlName())) {
            jobs = numbered(20, number -> Copies.startDuplicate(table));
            stall.awaitReached();

            api.post(table.path() + "duplicate/async/", null).fails(400, "ERROR_MAX_JOB_COUNT_EXCEEDED");
        }
        jobs.forEach(Copies.Job::finished);
    }

    @Test
    void teamsInvitationsAndRoles() {
        Workspace workspace = table.workspace();
        long user = Access.idOf(table.user());
        fill("team (workspace_id, name) select %d, n".formatted(workspace.id()), 1_000 - 1);
        takes(1, () -> api.post(workspace.path() + "teams/", object("name", UUID.randomUUID())));

        fill(
                "invitation (workspace_id, invited_by_id, email, role, message, created_on) select %d, %d, n || '@example.com', 'MEMBER', '', now()"
                        .formatted(workspace.id(), user),
                1_000 - 1);
        takes(1, () -> Invitation.request(workspace, UUID.randomUUID() + "@example.com"));

        Access access = new Access(workspace);
        var teams = Json.ids(api.get(workspace.path() + "teams/").ok()).iterator();
        fill(
                "role_assignment (workspace_id, team_id, database_id, table_id, field_id, role, dormant) select %d, %d, -n, 0, 0, 'VIEWER', false"
                        .formatted(workspace.id(), teams.next()),
                20_000 - 1);
        takes(1, () -> access.request(new Access.Subject("team", teams.next()), Access.at(table), "VIEWER"));
    }

    @Test
    void structure() {
        for (String path : List.of(
                table.workspace().path(),
                table.database().path(),
                table.path(),
                table.field("Name").path())) {
            endsAt(255, length -> api.patch(path, object("name", text(length))));
        }
        endsAt(10_000, length -> addField("text", "description", text(length)));
        endsAt(
                5_000,
                count -> addField(
                        "single_select",
                        "select_options",
                        numbered(count, number -> object("value", "" + number, "color", "red"))));
        endsAt(
                255,
                length -> addField(
                        "single_select", "select_options", List.of(object("value", text(length), "color", "red"))));
        endsAt(10_000, length -> addField("formula", "formula", "'" + text(length - 2) + "'"));
        endsAt(200, depth -> addField("formula", "formula", "abs(".repeat(depth - 1) + "1" + ")".repeat(depth - 1)));
        List<Long> fields = addFields(17);
        endsAt(
                16,
                count -> api.post(
                        table.path() + "constraints/",
                        object("type", "unique", "field_ids", fields.subList(0, count))));
        endsAt(
                1_000,
                count -> api.post(
                        table.database().tablesPath(),
                        object(
                                "name",
                                "Wide",
                                "first_row_header",
                                true,
                                "data",
                                List.of(numbered(count, number -> "F" + number)))));
    }

    @Test
    void views() {
        String views = "database/views/table/" + table.id() + "/";
        String view = "database/views/" + api.get(views).ok().requiredAt("/0/id") + "/";
        IntFunction<Reply> addFilter =
                length -> api.post(view + "filters/", object("field", name, "type", "equal", "value", text(length)));
        endsAt(1_000, addFilter);
        takes(200 - 1, () -> addFilter.apply(1));
        var sorted = addFields(17).iterator();
        takes(16, () -> api.post(view + "sortings/", object("field", sorted.next())));
        var grouped = Json.ids(table.fields()).iterator();
        takes(5, () -> api.post(view + "group_bys/", object("field", grouped.next())));
        takes(200, () -> api.post(view + "filter-groups/", object()));
        endsAt(
                50,
                count -> api.post(
                        view + "decorations/",
                        object(
                                "type",
                                "background_color",
                                "value_provider_type",
                                "conditional_color",
                                "value_provider_conf",
                                object("colors", nCopies(count, object("color", "red", "filters", List.of()))))));
        takes(10 - 1, () -> api.post(view + "decorations/", object("type", "left_border_color")));
        takes(200 - 1, () -> api.post(views, object("name", "More", "type", "grid")));
    }

    @Test
    void accountsAndIntegrations() {
        endsAt(
                256,
                length -> anonymous.post(
                        "user/",
                        object("name", "Bo", "email", UUID.randomUUID() + "@example.com", "password", text(length))));
        endsAt(250, length -> Invitation.request(table.workspace(), "bo@example.com", "message", text(length)));
        takes(
                200,
                () -> api.post(
                        "database/tokens/",
                        object("name", "Script", "workspace", table.workspace().id())));
        endsAt(2_000, length -> addWebhook("url", "http://127.0.0.1/" + text(length - 17)));
        endsAt(4_096, length -> addWebhook("headers", object("X-Key", text(length))));
        endsAt(
                50,
                count -> addWebhook(
                        "headers",
                        object(IntStream.range(0, 2 * count)
                                .mapToObj(number -> "X-" + number)
                                .toArray())));
        takes(20 - 3, this::addWebhook);
    }

    private static void endsAt(int limit, IntFunction<Reply> request) {
        assertAccepted(request.apply(limit));
        request.apply(limit + 1).isRefused();
    }

    private static void takes(int more, Supplier<Reply> request) {
        IntStream.range(0, more).forEach(number -> assertAccepted(request.get()));
        request.get().isRefused();
    }

    private static void assertAccepted(Reply reply) {
        assertThat(reply.status()).as("%s", reply).isBetween(200, 204);
    }

    /** In SQL, since so many requests would take minutes. */
    private void fill(String insert, int rows) {
        rowhouse.sql().execute("insert into permissions." + insert + " from generate_series(1, " + rows + ") n");
    }

    private Reply write(String field, Object value) {
        return rows.patch("1/", object(field, value));
    }

    private Reply filter(Object tree) {
        return api.withQuery("filters", Json.write(tree)).get(table.rowsPath());
    }

    private Map<String, Object> nested(int depth) {
        return object(
                "filter_type",
                "AND",
                "filters",
                List.of(),
                "groups",
                depth == 1 ? List.of() : List.of(nested(depth - 1)));
    }

    private Reply addField(String type, String option, Object value) {
        return api.post(table.fieldsPath(), object("name", UUID.randomUUID(), "type", type, option, value));
    }

    private List<Long> addFields(int count) {
        return numbered(count, number -> table.addField("F" + number, "text").id());
    }

    /** It listens for no event, so it is never called. */
    private Reply addWebhook(Object... settings) {
        Map<String, Object> body = object("name", "Hook", "url", "http://127.0.0.1/", "include_all_events", false);
        body.putAll(object(settings));
        return api.post("database/webhooks/table/" + table.id() + "/", body);
    }

    private static <T> List<T> numbered(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).toList();
    }

    private static String text(int length) {
        return "x".repeat(length);
    }
}
