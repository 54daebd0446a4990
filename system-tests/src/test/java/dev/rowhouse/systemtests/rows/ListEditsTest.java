package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cells that are written as additions and removals. */
class ListEditsTest extends SystemTest {
    private static final String[] LETTERS = {"a", "b", "c", "d", "e", "f", "g", "h"};

    @Test
    void anEditKeepsWhatItDoesNotNameAndCanBeUndone() {
        Table table = withLists();
        table.updateRow(1, "Tags", List.of("b", "a"), "Parts", List.of(1, 2));

        Map<String, Object> edit = object("add", List.of("c", "b"), "remove", List.of("a", 999_999_999));
        table.updateRow(1, "Tags", edit, "Parts", edit);

        assertThat(lists(table)).containsExactly("[b, c]", "[b, c]");
        table.undo().did("update_rows");
        assertThat(lists(table)).containsExactly("[b, a]", "[a, b]");
    }

    @Test
    void additionsAtOneTimeAllSurviveFromEitherEndOfALink() {
        Table table = withLists();
        Table parts = new Table(
                table.database(),
                table.field("Parts").definition().required("link_row_table_id").asLong());
        String otherEnd = texts(parts.fields(), "name").get(1);

        inParallel(LETTERS.length, i -> table.updateRow(1, "Tags", adding(LETTERS[i])));
        inParallel(
                LETTERS.length,
                i -> i % 2 == 0
                        ? table.updateRow(1, "Parts", adding(i + 1))
                        : parts.updateRow(i + 1, otherEnd, adding(1)));

        assertThat(texts(table.row(1).required("Tags"), "value")).containsExactlyInAnyOrder(LETTERS);
        assertThat(texts(table.row(1).required("Parts"), "value")).containsExactly(LETTERS);
    }

    @Test
    void batchesAndUpsertsTakeEditsAndANewRowStartsFromTheDefault() {
        Table table = withLists();
        Field tags = table.field("Tags");
        tags.change(
                "multiple_select_default",
                ids(tags.definition().required("select_options")).subList(0, 2));
        table.createRow("Name", "two", "Tags", object("add", List.of("c"), "remove", List.of("a")), "Parts", adding(1));
        table.updateRows(List.of(
                object("id", 1, "Tags", List.of("h"), "Parts", List.of(8)), object("id", 2, "Parts", adding(2))));

        List<?> items = Stream.of("one", "three")
                .map(name -> object("Name", name, "Tags", adding("d"), "Parts", adding("d")))
                .toList();
        table.rowsApi()
                .post("upsert/", object("match", List.of("Name"), "items", items))
                .ok();

        assertThat(table.shown("Tags")).containsExactly("[h, d]", "[b, c]", "[a, b, d]");
        assertThat(table.shown("Parts")).containsExactly("[d, h]", "[a, b]", "[d]");
    }

    @Test
    void rulesApplyToTheResultAndBadEditsChangeNothing() {
        Table table = withLists();
        table.updateRow(1, "Tags", List.of("a", "b"), "Parts", List.of(1));
        table.field("Tags").change("required", true);
        table.field("Parts").change("link_row_multiple_relationships", false);
        table.updateRow(1, "Tags", removing("b"));

        List<Map<String, Object>> refused = List.of(
                object("Tags", removing("a")),
                object("Tags", adding("unknown")),
                object("Tags", object("append", List.of("b"))),
                object("Tags", object("remove", true)),
                object("Parts", adding(2)),
                object("Parts", removing("unknown")));
        refused.forEach(cells ->
                table.rowsApi().patch("1/", cells).isInvalid(cells.keySet().toArray(String[]::new)));
        table.rowsApi().post("", object("Tags", removing("a"))).isInvalid("Tags");

        assertThat(lists(table)).containsExactly("[a]", "[a]");
        table.updateRow(1, "Parts", object("add", List.of(2), "remove", List.of(1)));
        assertThat(lists(table)).containsExactly("[a]", "[b]");
    }

    @Test
    void filesAreAddedRenamedInPlaceAndRemovedWithinTheirLimit() {
        Table table = newTable("one");
        table.addField("Files", "file");
        List<String> names = IntStream.range(0, 3)
                .mapToObj(i -> Uploads.text(table.user(), LETTERS[i] + ".txt", LETTERS[i]))
                .toList();
        table.updateRow(1, "Files", names.subList(0, 2));

        table.updateRow(1, "Files", adding(names.get(2), object("name", names.get(0), "visible_name", "first.txt")));
        JsonNode row = table.updateRow(
                1, "Files", object("add", List.of(names.get(0)), "remove", List.of(object("name", names.get(1)))));

        assertThat(texts(row.required("Files"), "visible_name")).containsExactly("first.txt", "c.txt");
        table.updateRow(1, "Files", Collections.nCopies(1_000, names.get(0)));
        table.rowsApi().patch("1/", object("Files", adding(names.get(1)))).isInvalid("Files");
    }

    private Table withLists() {
        Table table = newTable("one");
        table.addField(
                "Tags",
                "multiple_select",
                "select_options",
                Stream.of(LETTERS)
                        .map(letter -> object("value", letter, "color", "blue"))
                        .toList());
        table.addField(
                "Parts",
                "link_row",
                "link_row_table_id",
                table.database().createTable("Parts", LETTERS).id());
        return table;
    }

    private static List<String> lists(Table table) {
        return List.of(table.shown("Tags").get(0), table.shown("Parts").get(0));
    }

    private static Map<String, Object> adding(Object... items) {
        return object("add", List.of(items));
    }

    private static Map<String, Object> removing(Object... items) {
        return object("remove", List.of(items));
    }
}
