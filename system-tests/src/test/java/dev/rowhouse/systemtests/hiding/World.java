package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Two linked tables and a view, filled from a seed, and a part of them that is either hidden from an editor or deleted. */
final class World {
    static final int ROWS = 16;
    static final int TARGETS = 6;
    static final List<String> WORDS = List.of("ash", "birch", "cedar", "elm", "fir");
    static final List<String> FIELDS = List.of("Name", "Text", "Qty", "Kind", "Link", "Owner");

    private final Random random;
    private final Colleague editor;
    private final Table main;
    private final Table target;
    private final View grid;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final List<Long> foreignRows;
    private final List<Long> foreignTargets;
    private final List<Field> secrets = new ArrayList<>();
    private final boolean namelessTargets;

    World(Colleague editor, long seed) {
        this.random = new Random(seed);
        this.editor = editor;
        Database database = editor.workspace().createDatabase("World");
        main = database.createTable("Main");
        target = database.createTable("Target");
        fields.put("Name", main.field("Name"));
        fields.put("Text", main.addField("Text", "text"));
        fields.put("Qty", main.addField("Qty", "number"));
        fields.put(
                "Kind",
                main.addField("Kind", "single_select", "select_options", choices(WORDS.toArray(String[]::new))));
        fields.put("Link", main.addField("Link", "link_row", "link_row_table_id", target.id()));
        fields.put("Owner", main.addField("Owner", "multiple_collaborators"));
        fields.put("Note", target.addField("Note", "text"));
        fields.put("Keeper", target.addField("Keeper", "multiple_collaborators"));
        foreignTargets = fill(target, TARGETS, "Keeper", () -> object("Name", word(), "Note", word()));
        foreignRows = fill(
                main,
                ROWS,
                "Owner",
                () -> object(
                        "Name",
                        word(),
                        "Text",
                        word(),
                        "Qty",
                        random.nextInt(4),
                        "Kind",
                        word(),
                        "Link",
                        random.ints(random.nextInt(3), 1, TARGETS + 1).boxed().toList()));
        grid = View.create(main, "grid")
                .filter(field("Text"), "not_equal", word())
                .groupBy(field("Qty"))
                .groupBy(field("Link"))
                .sort(field("Kind"), "DESC")
                .aggregate(field("Qty"), "sum")
                .aggregate(field("Text"), "distribution")
                .aggregate(field("Link"), "empty_count");
        main.user()
                .api()
                .patch(
                        main.path(),
                        object(
                                "default_order",
                                List.of(object("field", field("Text").id(), "order", "DESC"))))
                .ok();
        // Between them, a few seeds in a row hide each of these and leave each visible.
        List<String> candidates = List.of("Text", "Qty", "Kind", "Note");
        Stream.of(seed, seed + 1)
                .forEach(place -> secrets.add(field(candidates.get((int) (place % candidates.size())))));
        namelessTargets = seed % 3 == 0;
    }

    World hidden() {
        secrets.forEach(field -> editor.setRole(field, "NO_ACCESS"));
        Colleague.setRowRule(main, field("Owner"));
        Colleague.setRowRule(target, field("Keeper"));
        if (namelessTargets) {
            editor.setRole(target.field("Name"), "NO_ACCESS");
        }
        return this;
    }

    World deleted() {
        if (namelessTargets) {
            target.updateRows(IntStream.rangeClosed(1, TARGETS)
                    .mapToObj(id -> object("id", id, "Name", null))
                    .toList());
        }
        secrets.forEach(Field::delete);
        main.rowsApi().post("batch-delete/", object("items", foreignRows)).noContent();
        target.rowsApi().post("batch-delete/", object("items", foreignTargets)).noContent();
        return this;
    }

    Table table() {
        return editor.sees(main);
    }

    Api gridRows() {
        return grid.rowsFor(editor.user());
    }

    long viewId() {
        return grid.id();
    }

    Field field(String name) {
        return fields.get(name);
    }

    List<Map<String, Object>> editorNamed() {
        return editor.named();
    }

    /** A reply without what differs between two worlds anyway: ids of their parts, links, and the rows' order values. */
    String comparable(Reply reply) {
        if (reply.status() != 200) {
            return reply.status() + " "
                    + (reply.body().isEmpty() ? "" : reply.json().path("error").asText());
        }
        String text = reply.body()
                .replaceAll("\"(order|next|previous|next_cursor|action_scope|detail)\":\"(\\\\.|[^\"])*\"", "\"$1\"")
                .replaceAll("\"id\":\\d+(,\"value\":\"\\w+\",\"color\")", "$1")
                .replaceFirst("^\\{\"" + main.id() + "\":", "");
        for (Map.Entry<String, Field> field : fields.entrySet()) {
            text = text.replace('"' + field.getValue().column() + '"', field.getKey());
        }
        return text;
    }

    /** Gives the rows that do not name the editor. The first is always one of them. */
    private List<Long> fill(Table table, int count, String ownerField, Supplier<Map<String, Object>> cells) {
        List<Long> foreign = new ArrayList<>();
        List<Map<String, Object>> rows = new ArrayList<>();
        for (long id = 1; id <= count; id++) {
            Map<String, Object> row = cells.get();
            if (id > 1 && random.nextInt(3) > 0) {
                row.put(ownerField, editor.named());
            } else {
                foreign.add(id);
            }
            rows.add(row);
        }
        table.createRows(rows);
        return foreign;
    }

    private String word() {
        return WORDS.get(random.nextInt(WORDS.size()));
    }
}
