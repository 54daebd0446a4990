package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The things that who-may.txt names in braces. The admin makes each when it is first needed. */
final class Props {
    private static final Pattern NAME = Pattern.compile("\\{([a-z ]+)}");
    private static final String FRESH = "new ";

    final Table table;

    private final Cast cast;
    private final Api api;
    private final Access access;
    private final Database database;

    /** Has no rows, so its webhooks are never called and its rules always hold. */
    private final Table quiet;

    private final Map<String, Supplier<Object>> makers = new HashMap<>();
    private final Map<String, String> made = new HashMap<>();

    Props(Cast cast, String url, String receiver) {
        this.cast = cast;
        api = cast.admin.api();
        access = new Access(cast.workspace);
        database = cast.workspace.createDatabase("Base");
        table = database.createTable("Things");
        quiet = database.createTable("Quiet");
        made.putAll(Map.of(
                "url",
                url,
                "receiver",
                receiver,
                "workspace",
                "" + cast.workspace.id(),
                "database",
                "" + database.id(),
                "table",
                "" + table.id(),
                "quiet table",
                "" + quiet.id()));
        registerPeople();
        registerStructure();
        registerViews();
    }

    String fill(String template) {
        return NAME.matcher(template).replaceAll(name -> Matcher.quoteReplacement(get(name.group(1))));
    }

    /** After a request has used up what was made for it. */
    void renew() {
        made.keySet().removeIf(name -> name.startsWith(FRESH));
    }

    private String get(String name) {
        if (!made.containsKey(name)) {
            made.put(name, make(name.startsWith(FRESH) ? name.substring(FRESH.length()) : name));
        }
        return made.get(name);
    }

    private String make(String name) {
        return requireNonNull(makers.get(name), name).get().toString();
    }

    private void registerPeople() {
        makers.put("name", UUID::randomUUID);
        makers.put("refresh token", cast.stranger::refreshToken);
        makers.put("user", () -> Access.idOf(access.newMember("Extra")));
        makers.put(
                "membership",
                () -> access.membershipPath(access.newMember("Extra")).replaceAll("\\D", ""));
        makers.put("team", () -> access.newTeam(make("name")).id());
        makers.put("token", () -> create("database/tokens/", "name", "Script", "workspace", cast.workspace.id()));
        makers.put(
                "invitation",
                () -> Invitation.send(cast.workspace, make("name") + "@example.com")
                        .id());
        makers.put(
                "invitation link",
                () -> Invitation.send(cast.workspace, make("name") + "@example.com")
                        .token());
        makers.put(
                "received invitation",
                () -> Invitation.send(cast.stranger.createWorkspace("Theirs"), cast.admin.email())
                        .id());
        makers.put("workspace", () -> cast.newWorkspace().id());
        makers.put("deleted workspace", () -> deleted("workspaces/", "workspace"));
    }

    private void registerStructure() {
        makers.put("database", () -> cast.workspace.createDatabase("More").id());
        makers.put("empty database", () -> make("database"));
        makers.put("table", () -> database.createTable("More").id());
        makers.put("field", () -> table.addField(make("name"), "text").id());
        makers.put("quiet field", () -> quiet.addField(make("name"), "text").id());
        makers.put("pair of fields", () -> make("quiet field") + ", " + make("quiet field"));
        makers.put(
                "constraint",
                () -> create(
                        quiet.path() + "constraints/",
                        "type",
                        "unique",
                        "field_ids",
                        List.of(Long.valueOf(make("quiet field")), Long.valueOf(make("quiet field")))));
        makers.put("row", table::createRow);
        makers.put(
                "webhook",
                () -> create("database/webhooks/table/" + quiet.id() + "/", "name", "Hook", "url", get("receiver")));
        makers.put(
                "job",
                () -> access.finish(api.post(fill("applications/{empty database}/duplicate/async/"), null))
                        .required("id"));
        makers.put("snapshot", () -> {
            String snapshots = "snapshots/application/" + make("database") + "/";
            access.finish(api.post(snapshots, object("name", "Before")));
            return api.get(snapshots).ok().requiredAt("/0/id");
        });
        makers.put("export", () -> create("database/export/table/" + quiet.id() + "/", "exporter_type", "csv"));
        makers.put("deleted database", () -> deleted("applications/", "database"));
        makers.put("deleted table", () -> deleted("database/tables/", "table"));
        makers.put("deleted field", () -> deleted("database/fields/", "field"));
        makers.put("deleted view", () -> deleted("database/views/", "view"));
        makers.put("deleted row", () -> deleted(table.rowsPath(), "row"));
    }

    private void registerViews() {
        makers.put("view", () -> view("grid", false).required("id"));
        makers.put("gallery", () -> view("gallery", false).required("id"));
        makers.put(
                "filter", () -> part("filters", "field", Long.valueOf(get("field")), "type", "contains", "value", ""));
        makers.put("filter group", () -> part("filter-groups"));
        makers.put("sort", () -> part("sortings", "field", Long.valueOf(get("field"))));
        makers.put("group by", () -> part("group_bys", "field", Long.valueOf(get("field"))));
        makers.put("decoration", () -> part("decorations", "type", "left_border_color"));
        makers.put(
                "shown link",
                () -> table.addField("Link", "link_row", "link_row_table_id", table.id())
                        .id());
        makers.put("shared grid", () -> {
            get("shown link"); // A field that is added later stays hidden in a shared view.
            return view("grid", true).required("slug").asText();
        });
        makers.put(
                "shared gallery", () -> view("gallery", true).required("slug").asText());
        makers.put("shared form", () -> view("form", true).required("slug").asText());
    }

    private JsonNode view(String type, boolean shared) {
        return api.post(
                        "database/views/table/" + table.id() + "/",
                        object("name", "View", "type", type, "public", shared))
                .ok();
    }

    private long part(String kind, Object... settings) {
        return create("database/views/" + make("view") + "/" + kind + "/", settings);
    }

    private long create(String path, Object... body) {
        return api.post(path, object(body)).ok().required("id").asLong();
    }

    private String deleted(String path, String name) {
        String id = make(name);
        assertThat(api.delete(path + id + "/").status()).isBetween(200, 204);
        return id;
    }
}
