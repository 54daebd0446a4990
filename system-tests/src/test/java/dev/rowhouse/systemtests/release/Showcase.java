package dev.rowhouse.systemtests.release;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The tenant in a release's backup: a table with every type of field and view, things in the trash, and steps to undo. */
record Showcase(Table table) {
    private static final String EMAIL = "ada@example.com";

    /** Ids count from 1 in a new tenant. */
    static Showcase in(Api tenant) {
        return new Showcase(new Table(new Database(new Workspace(signIn(tenant), 1), 1), 1));
    }

    static Showcase create(Api tenant) {
        tenant.post("user/", object("name", "Ada", "email", EMAIL, "password", User.PASSWORD))
                .ok();
        Table table = signIn(tenant)
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", "full", "empty", "deleted");
        addEveryType(table);
        Stream.of("gallery", "form", "kanban", "calendar")
                .forEach(type -> table.user()
                        .api()
                        .post("database/views/table/1/", object("name", type, "type", type))
                        .ok());
        table.database().createTable("Deleted", "row").delete();
        Field code = table.addField("Code", "text");
        table.updateRow(1, "Code", "007");
        code.change("type", "number");
        table.addField("Gone", "text", "text_default", "kept").delete();
        table.deleteRow(3);
        return new Showcase(table);
    }

    /** All that the API shows. Files' links are signed anew for each reply, so their content stands in for them. */
    JsonNode contents() {
        ObjectNode contents = JsonNodeFactory.instance.objectNode();
        contents.set("fields", table.fields());
        contents.set("views", table.user().api().get("database/views/table/1/").ok());
        contents.set("trash", table.workspace().trash());
        contents.set("history", table.rowsApi().get("1/history/").ok());
        contents.putArray("rows").addAll(table.rows());
        contents.put("attached", Uploads.textOf(contents.requiredAt("/rows/0/file/0")));
        contents.findParents("visible_name").forEach(file -> ((ObjectNode) file).remove("url"));
        return contents;
    }

    private static User signIn(Api tenant) {
        User ada = User.signIn(tenant, EMAIL, User.PASSWORD);
        return new User(
                ada.api().withHeader("ClientSessionId", "showcase"), EMAIL, ada.accessToken(), ada.refreshToken());
    }

    private static void addEveryType(Table table) {
        Table parts = table.database().createTable("Parts", "bolt");
        long link = table.addField("link_row", "link_row", "link_row_table_id", parts.id())
                .id();
        List<String> types =
                texts(table.user().api().get("database/field-types/").ok(), "type");
        // Each type takes the options that it knows.
        types.stream()
                .filter(type -> !type.equals("link_row"))
                .forEach(type -> table.addField(
                        type,
                        type,
                        "select_options",
                        choices("x", "y"),
                        "formula",
                        "upper(field('Name'))",
                        "through_field_id",
                        link,
                        "target_field_name",
                        "Name",
                        "rollup_function",
                        "count"));
        Map<String, Object> cells = object(
                "text",
                "é 名 🙂",
                "long_text",
                "one\ntwo",
                "url",
                "https://example.com",
                "email",
                EMAIL,
                "phone_number",
                "+1 555 0100",
                "ip_address",
                "192.0.2.1",
                "password",
                "hunter2",
                "number",
                "9007199254740993",
                "rating",
                3,
                "boolean",
                true,
                "date",
                "2024-02-29",
                "duration",
                5_400,
                "single_select",
                "x",
                "multiple_select",
                List.of("y", "x"),
                "multiple_collaborators",
                List.of(object("id", 1)),
                "link_row",
                List.of(1),
                "file",
                List.of(Uploads.text(table.user(), "notes.txt", "hello")));
        assertThat(table.rowsApi().patch("1/", cells).ok().properties())
                .as("cells of the full row")
                .noneMatch(cell ->
                        cell.getValue().isNull() || cell.getValue().toString().matches("\\[]|\"\""));
    }
}
