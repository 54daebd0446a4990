package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.object;

import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;

/** Sends a world's editor on the walk that a seed gives. Two of these with one seed send the same requests. */
final class RandomRequests {
    private static final List<String> FILTERS = List.of(
            "Name__contains",
            "Text__equal",
            "Text__not_equal",
            "Kind__contains",
            "Qty__not_empty",
            "Link__empty",
            "Link__link_row_contains",
            "Link__link_row_not_contains");

    private final World world;
    private final Random random;
    private final Api rows;
    private final List<Supplier<Reply>> kinds;

    RandomRequests(World world, long seed) {
        this.world = world;
        this.random = new Random(seed);
        this.rows = world.table().rowsApi();
        this.kinds = List.of(
                () -> rows.withQuery("size", 5)
                        .withQuery("page", 1 + random.nextInt(2))
                        .get(""),
                () -> rows.withQuery("filter__" + pick(FILTERS), word())
                        .withQuery("cursor", "")
                        .get(""),
                () -> rows.withQuery("filter__Link__link_row_has", target()).get(""),
                () -> rows.withQuery("order_by", pick(List.of("", "-")) + pick(World.FIELDS))
                        .get(""),
                () -> rows.withQuery("search", word())
                        .withQuery("search_mode", pick(List.of("compat", "full-text")))
                        .get(""),
                () -> rows.withQuery("view_id", world.viewId()).get(""),
                () -> rows.withQuery("Link__join", pick(List.of("Note", "Keeper")))
                        .get(row() + "/"),
                () -> rows.withQuery("previous", random.nextBoolean()).get(row() + "/adjacent/"),
                () -> world.table()
                        .user()
                        .api()
                        .withQuery("table__" + world.table().id(), row() + "," + row())
                        .get("database/rows/names/"),
                () -> world.gridRows()
                        .withQuery("search", pick(List.of("", word())))
                        .get(""),
                () -> world.gridRows().withQuery("include", "total").get("aggregations/"),
                () -> world.gridRows()
                        .withQuery("type", "empty_count")
                        .get("aggregation/" + world.field(pick(World.FIELDS)).id() + "/"),
                () -> rows.patch(row() + "/", cells()),
                () -> rows.patch(row() + "/", object("Link", List.of(random.nextBoolean() ? target() : word()))),
                () -> rows.post("", cells()),
                () -> rows.post(
                        "upsert/",
                        object("match", List.of(pick(List.of("Name", "Text")), "Qty"), "items", List.of(cells()))),
                () -> rows.withQuery("before_id", row()).patch(row() + "/move/", null),
                () -> rows.delete(row() + "/"),
                () -> world.table()
                        .user()
                        .api()
                        .patch(
                                pick(List.of("user/undo/", "user/undo/", "user/redo/")),
                                object("scopes", object("table", world.table().id()))));
    }

    /** One request of each kind, in a random order. */
    List<Reply> round() {
        List<Supplier<Reply>> shuffled = new ArrayList<>(kinds);
        Collections.shuffle(shuffled, random);
        return shuffled.stream().map(Supplier::get).toList();
    }

    private Map<String, Object> cells() {
        return object(
                "Name", word(), "Text", word(), "Qty", random.nextInt(4), "Kind", word(), "Owner", world.editorNamed());
    }

    private int row() {
        return 1 + random.nextInt(World.ROWS);
    }

    private int target() {
        return 1 + random.nextInt(World.TARGETS);
    }

    private String word() {
        return pick(World.WORDS);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
