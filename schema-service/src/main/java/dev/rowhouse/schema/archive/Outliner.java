package dev.rowhouse.schema.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.Choices;
import dev.rowhouse.model.field.JsonValues;
import dev.rowhouse.model.type.link.LinkFieldType;
import dev.rowhouse.schema.catalog.FieldNames;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The first pass over a JSON document: a template, a list of applications, or one. It checks the syntax and the
 * skeleton, and takes keys in any order.
 */
public final class Outliner {
    private static final int PARTS_PER_VIEW = 1_000;

    private final JsonCursor json;
    private final List<String> databaseKeys;
    private final List<String> tableKeys;
    private final List<ApplicationOutline> applications = new ArrayList<>();
    private int items;

    private Outliner(JsonCursor json, List<String> databaseKeys, List<String> tableKeys) {
        this.json = json;
        this.databaseKeys = databaseKeys;
        this.tableKeys = tableKeys;
    }

    /** Notes where the values of these keys start, to be read later. */
    public static List<ApplicationOutline> outline(JsonFile file, List<String> databaseKeys, List<String> tableKeys)
            throws IOException {
        Outliner outliner = new Outliner(file.atStart(), databaseKeys, tableKeys);
        if (outliner.json.atList()) {
            outliner.readApplications();
        } else {
            outliner.readApplication(true);
        }
        outliner.json.requireEnd();
        return outliner.applications;
    }

    static RowhouseException tooManyDatabases() {
        return ExportFormat.tooLarge("An export may hold " + ExportFormat.DATABASES + " applications at most.");
    }

    private void readApplications() {
        while (json.nextItem()) {
            readApplication(false);
        }
    }

    private void readApplication(boolean mayBeTemplate) {
        if (!json.atObject()) {
            throw ExportFile.notAnExport();
        }
        ObjectNode keys = Json.object();
        List<TableOutline> tables = new ArrayList<>();
        Map<String, Long> places = new HashMap<>();
        boolean template = false;
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            if (key.equals("export") && mayBeTemplate && json.atList()) {
                template = true;
                readApplications();
            } else if (key.equals("tables") && json.requireList("A database's \"tables\"")) {
                while (json.nextItem()) {
                    tables.add(readTable());
                }
            } else if (databaseKeys.contains(key)) {
                places.put(key, json.position());
                json.skip();
            } else {
                keepOrSkip(keys, key, Set.of("type", "name"));
            }
        }
        if (!template) {
            add(keys, tables, places);
        }
    }

    private void add(ObjectNode keys, List<TableOutline> tables, Map<String, Long> places) {
        if (!keys.path("type").isTextual()) {
            throw ExportFile.notAnExport();
        }
        if (applications.size() == ExportFormat.DATABASES) {
            throw tooManyDatabases();
        }
        applications.add(new ApplicationOutline(type(keys), name(keys, "Database"), tables, places));
    }

    private TableOutline readTable() {
        json.requireObject("Each table");
        count(1);
        long start = json.position();
        long rowBytes = 0;
        ObjectNode keys = Json.object();
        Map<String, Long> places = new HashMap<>();
        List<TableOutline.FieldHead> fields = new ArrayList<>();
        List<TableOutline.ViewHead> views = new ArrayList<>();
        for (String key = json.nextKey(); key != null; key = json.nextKey()) {
            long place = json.position();
            if (!tableKeys.contains(key)) {
                keepOrSkip(keys, key, Set.of("id", "name", "order", "data_sync"));
            } else if (json.requireList("A table's \"" + key + "\"")) {
                if (places.put(key, place) != null) {
                    throw ExportFormat.invalid("A table has the key \"" + key + "\" twice.");
                }
                switch (key) {
                    case "fields" -> readEach("field", item -> fields.add(field(item)));
                    case "views" -> readEach("view", item -> views.add(view(item)));
                    default -> json.skip();
                }
                rowBytes += key.equals("rows") ? json.position() - place : 0;
            }
        }
        String name = name(keys, "Table");
        return new TableOutline(
                id(keys, "table " + ExportFormat.quote(name)),
                name,
                keys.path("order").asInt(),
                keys.hasNonNull("data_sync"),
                fields,
                views,
                Map.copyOf(places),
                json.position() - start,
                rowBytes);
    }

    private void readEach(String noun, Consumer<JsonNode> reader) {
        long start = json.position();
        while (json.nextItem()) {
            json.requireObject("Each " + noun);
            reader.accept(json.value());
            json.checkSize(start, "The " + noun + "s of one table");
            count(1);
        }
    }

    private TableOutline.FieldHead field(JsonNode field) {
        String what = "field " + ExportFormat.quote(field.path("name").asText());
        List<Long> options = field.path(Choices.OPTION.key())
                .valueStream()
                .map(option -> id(option, "an option of " + what))
                .toList();
        count(options.size());
        return new TableOutline.FieldHead(
                id(field, what),
                type(field),
                field.path("primary").asBoolean(),
                field.path(LinkFieldType.TABLE.key()).asLong(-1),
                field.path("link_row_related_field_id").asLong(-1),
                field.path(LinkFieldType.SELECTION_VIEW.key()).asLong(-1),
                options);
    }

    private static TableOutline.ViewHead view(JsonNode view) {
        int parts = view.propertyStream()
                .filter(entry -> !entry.getKey().equals("field_options"))
                .mapToInt(entry -> entry.getValue().size())
                .sum();
        return new TableOutline.ViewHead(
                id(view, "view " + ExportFormat.quote(view.path("name").asText())),
                type(view),
                Math.min(parts, PARTS_PER_VIEW));
    }

    private void keepOrSkip(ObjectNode keys, String key, Set<String> wanted) {
        if (wanted.contains(key)) {
            keys.set(key, json.value());
        } else {
            json.skip();
        }
    }

    private void count(int more) {
        items += more;
        if (items > ExportFormat.ITEMS) {
            throw ExportFormat.tooLarge("One JSON file may hold " + ExportFormat.ITEMS
                    + " tables, fields, select options and views together.");
        }
    }

    private static long id(JsonNode owner, String what) {
        return ExportFormat.require("The id of " + what, () -> JsonValues.id(owner.path("id")));
    }

    private static String type(JsonNode owner) {
        return FieldNames.shorten(owner.path("type").asText(), Limits.NAME_LENGTH);
    }

    /** A name that is missing or too long is no reason to refuse a file. */
    public static String name(JsonNode owner, String fallback) {
        String name = owner.path("name").asText("");
        return name.isBlank() ? fallback : FieldNames.shorten(name, Limits.NAME_LENGTH);
    }
}
