package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RowPurgeTest extends SystemTest {
    private Table table;

    @BeforeEach
    void createTable() {
        table = newTable("bolt", "nut", "pin", "rivet");
    }

    @Test
    void purgedRowsLeaveNoTrace() {
        Table bins = table.database().createTable("Bins", "top");
        Field outward = table.addField("Bin", "link_row", "link_row_table_id", bins.id());
        Field inward = bins.addField("Spares", "link_row", "link_row_table_id", table.id(), "has_related_field", false);
        Field code = table.addField("Code", "text");
        table.updateRows(Stream.of(1, 2, 3, 4)
                .map(id -> object("id", id, "Bin", List.of(1), "Code", "no number"))
                .toList());
        bins.updateRow(1, "Spares", List.of(1, 2, 3, 4));

        outward.change("type", "text");
        code.change("type", "number");
        table.deleteRow(1);
        table.deleteRows(2, 3);

        emptyTrash();

        table.restore("row", 1).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        table.undo().wasSkipped();
        awaitPurge();
        assertThat(List.of(
                        "select id from " + table.sqlName(),
                        "select row_id from " + lostCells(outward),
                        "select target_id from " + joinTable(inward),
                        "select row_id from " + lostCells(code)))
                .allSatisfy(query -> assertThat(column(query)).as(query).containsExactly("4"));
        assertThat(table.count()).isEqualTo(1);
    }

    @Test
    void aRestoredRowIsSpared() {
        table.deleteRow(1);
        table.deleteRow(2);
        table.restore("row", 1).noContent();

        emptyTrash();

        awaitPurge();
        assertThat(column("select id from " + table.sqlName() + " order by id")).containsExactly("1", "3", "4");
    }

    @Test
    void rowsWhoseTableIsPurgedTooLeaveNoRecord() {
        table.deleteRow(1);
        table.deleteRows(2, 3);
        table.delete();

        emptyTrash();

        awaitPurge();
        assertThat(table.workspace().trash()).isEmpty();
    }

    @Test
    void moreRowsThanOneTransactionTakesArePurged() {
        rowhouse.sql()
                .execute("insert into " + table.sqlName()
                        + " (\"order\") select 10 + n from generate_series(1, 22000) n");
        for (long first = 5; first < 22_005; first += 1_000) {
            table.deleteRows(LongStream.range(first, first + 1_000).toArray());
        }

        emptyTrash();

        awaitPurge();
        assertThat(column("select count(*) from " + table.sqlName())).containsExactly("4");
    }

    @Test
    void aRestoreThatWouldBreakAUniqueRuleIsRefusedWithTheCause() {
        table.user()
                .api()
                .post(
                        table.path() + "constraints/",
                        object(
                                "type",
                                "unique",
                                "field_ids",
                                List.of(
                                        table.field("Name").id(),
                                        table.addField("Done", "boolean").id())))
                .ok();
        table.deleteRows(1, 2);
        table.updateRow(3, "Name", "nut");

        assertThat(table.restore("rows", 1)
                        .fails(400, "ERROR_FIELD_DATA_CONSTRAINT")
                        .toString())
                .contains("Name", "unique");

        table.updateRow(3, "Name", "pin");
        table.restore("rows", 1).noContent();
        assertThat(table.names()).containsExactly("bolt", "nut", "pin", "rivet");
    }

    private void emptyTrash() {
        table.user().api().delete(table.workspace().trashPath()).noContent();
    }

    private void awaitPurge() {
        await().atMost(Installation.PATIENCE)
                .until(() -> column("select first_row_id from rows.deletion where table_id = " + table.id())
                        .isEmpty());
    }

    private String lostCells(Field converted) {
        return "data.lost_cells_"
                + column("select id from catalog.conversion where field_id = " + converted.id())
                        .get(0);
    }

    private String joinTable(Field link) {
        return "data.link_"
                + column("select join_table_id from catalog.field where id = " + link.id())
                        .get(0);
    }

    private List<String> column(String query) {
        return rowhouse.sql().column(query);
    }
}
