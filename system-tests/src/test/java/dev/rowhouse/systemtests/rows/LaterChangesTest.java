package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.client.Json.choices;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Undoing an edit in one tab, after another tab has changed what the edit rested on. */
class LaterChangesTest extends SystemTest {
    private Table theirs;
    private Table mine;

    @BeforeEach
    void createTable() {
        theirs = newTable("bolt", "nut");
        mine = theirs.inNewTab();
    }

    @Test
    void anEditWaitsForAConversionToBeUndone() {
        Field code = theirs.addField("Code", "text");
        mine.updateRow(1, "Code", "007");
        code.change("type", "number");

        mine.undo().wasSkipped();
        assertThat(mine.cell(1, "Code")).isEqualTo("7");

        theirs.undo().did("update_field");
        mine.redo();
        mine.undo().did("update_rows");
        assertThat(mine.cell(1, "Code")).isNull();
    }

    @Test
    void anEditMadeWhileTheFieldWasConvertedIsKept() {
        Field code = theirs.addField("Code", "text");
        mine.updateRow(1, "Code", "007");
        code.change("type", "number");
        theirs.inNewTab().updateRow(1, "Code", 8);
        theirs.undo().did("update_field");

        mine.undo().wasSkipped();

        assertThat(mine.cell(1, "Code")).isEqualTo("8");
    }

    @Test
    void aDeletedOptionIsNotWrittenBack() {
        Field kind = theirs.addField("Kind", "single_select", "select_options", choices("old", "new"));
        theirs.updateRow(1, "Kind", "old");
        mine.updateRow(1, "Kind", "new");
        kind.change(
                "select_options",
                List.of(kind.definition().required("select_options").get(1)));

        mine.undo().wasSkipped();

        assertThat(mine.shown("Kind")).startsWith("new");
    }

    @Test
    void linkedRowsInTheTrashAreNoObstacleAndReturnAsUndone() {
        Table bins = theirs.database().createTable("Bins", "top", "low", "floor");
        theirs.addField("Bin", "link_row", "link_row_table_id", bins.id());
        theirs.updateRow(1, "Bin", List.of(1, 3));
        mine.updateRow(1, "Bin", List.of(2, 3));
        bins.deleteRows(1, 2);

        mine.undo().did("update_rows");

        bins.restore("rows", 1).noContent();
        assertThat(mine.shown("Bin")).startsWith("[top, floor]");
    }

    @Test
    void aLinkMadeFromTheOtherEndIsKept() {
        Table bins = theirs.database().createTable("Bins", "top", "low");
        theirs.addField("Bin", "link_row", "link_row_table_id", bins.id());
        mine.updateRow(1, "Bin", List.of(1));
        bins.updateRow(2, "Things", List.of(1));

        mine.undo().wasSkipped();

        assertThat(mine.shown("Bin")).startsWith("[top, low]");
    }

    @Test
    void aLaterMoveIsKept() {
        mine.moveRowToEnd(1);
        theirs.moveRowBefore(1, 2);

        mine.undo().wasSkipped();

        assertThat(mine.names()).containsExactly("bolt", "nut");
    }
}
