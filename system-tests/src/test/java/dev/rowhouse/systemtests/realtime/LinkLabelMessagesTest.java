package dev.rowhouse.systemtests.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.formulas.OrderBook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A link shows the primary field of another table, whose changes its own table's pages must hear of. */
class LinkLabelMessagesTest extends RealtimeTest {
    private Table items;
    private Socket socket;

    @BeforeEach
    void watchALink() {
        items = OrderBook.in(table.database()).items();
        table.addField("Items", "link_row", "link_row_table_id", items.id());
        socket = connect(ada).watch(table);
    }

    @Test
    void renamingDeletingAndRestoringALinkedRowRefreshTheTable() {
        items.updateRow(1, "Name", "renamed");
        assertRefreshed();
        items.deleteRow(1);
        assertRefreshed();
        items.restore("row", 1).noContent();
        assertRefreshed();
    }

    @Test
    void otherCellsAndNewRowsRefreshNothing() {
        items.updateRow(1, "Price", 3);
        items.createRow("Name", "new");
        assertSilent(socket, ada);
    }

    private void assertRefreshed() {
        assertThat(socket.next("table_updated").required("force_table_refresh").asBoolean())
                .isTrue();
    }
}
