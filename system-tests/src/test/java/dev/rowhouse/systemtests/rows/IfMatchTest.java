package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class IfMatchTest extends SystemTest {
    @Test
    void aWriteWithAStaleTagIsRefused() {
        Table table = newTable();
        String first = table.rowsApi().post("", object("Name", "bolt")).header("ETag");
        assertThat(tagOf(table)).isEqualTo(first).matches("\"\\w+\"");

        String second = ifMatch(table, first)
                .patch("1/", object("Name", "nut"))
                .hasStatus(200)
                .header("ETag");

        assertThat(tagOf(table)).isEqualTo(second).isNotEqualTo(first);
        ifMatch(table, first).patch("1/", object("Name", "saw")).fails(412, "ERROR_ROW_CHANGED");
        ifMatch(table, first).patch("1/move/", null).fails(412, "ERROR_ROW_CHANGED");
        ifMatch(table, first).delete("1/").fails(412, "ERROR_ROW_CHANGED");
        assertThat(table.names()).containsExactly("nut");
        String moved = ifMatch(table, "*").patch("1/move/", null).hasStatus(200).header("ETag");
        ifMatch(table, first + ", W/" + moved).delete("1/").noContent();
        ifMatch(table, moved).delete("1/").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
    }

    @Test
    void ofManyWritesWithOneTagOneSucceeds() {
        Table table = newTable("bolt");
        Api conditional = ifMatch(table, tagOf(table));

        List<Integer> statuses = inParallel(
                8,
                thread ->
                        conditional.patch("1/", object("Name", "by " + thread)).status());

        assertThat(statuses).containsOnly(200, 412).containsOnlyOnce(200);
        assertThat(table.names()).containsExactly("by " + statuses.indexOf(200));
    }

    @Test
    void aLinkMadeFromItsOtherEndChangesTheTag() {
        Table table = newTable("bolt");
        Table makers = table.database().createTable("Makers", "Acme");
        makers.addField("Makes", "link_row", "link_row_table_id", table.id());
        String before = tagOf(table);

        makers.updateRow(1, "Makes", List.of(1));

        ifMatch(table, before).patch("1/", object("Makers", List.of())).fails(412, "ERROR_ROW_CHANGED");
        Reply unlinked = ifMatch(table, tagOf(table))
                .patch("1/", object("Makers", List.of()))
                .hasStatus(200);
        assertThat(unlinked.header("ETag")).isEqualTo(tagOf(table));
    }

    private static String tagOf(Table table) {
        return table.rowsApi().get("1/").hasStatus(200).header("ETag");
    }

    private static Api ifMatch(Table table, String tag) {
        return table.rowsApi().withHeader("If-Match", tag);
    }
}
