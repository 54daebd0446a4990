package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.formulas.OrderBook.formula;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.formulas.OrderBook;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ComputedMessagesTest extends RealtimeTest {
    private OrderBook book;
    private Field total;

    @BeforeEach
    void addUpPrices() {
        book = OrderBook.in(table.database());
        total = book.addTotal();
    }

    @Test
    void aTableIsToldToRefreshWhenWhatItLooksUpChangesAndOnlyThen() {
        book.items().addField("Note", "text");
        table.addField("Orders", "link_row", "link_row_table_id", book.orders().id());
        formula(table, "Spent", "sum(lookup('Orders', 'Total'))");
        Socket socket = connect(ada).watch(table);

        book.items().updateRow(1, "Note", "nobody reads this");
        assertSilent(socket, ada);

        book.items().updateRow(1, "Price", 3);
        JsonNode refresh = socket.next("table_updated");
        assertThat(refresh.required("table_id").asLong()).isEqualTo(table.id());
        assertThat(refresh.required("force_table_refresh").asBoolean()).isTrue();

        book.items().deleteRow(2);
        socket.next("table_updated");
        book.items().updateRow(3, "Orders", List.of(1));
        socket.next("table_updated");
        assertSilent(socket, ada);
    }

    @Test
    void aRowMessageHasTheComputedCellsBeforeAndAfter() {
        Socket socket = connect(ada).watch(book.orders());

        book.orders().updateRow(1, "Items", List.of(3));

        JsonNode updated = socket.next("rows_updated");
        assertThat(texts(updated.required("rows_before_update"), total.column()))
                .containsExactly("3.75");
        assertThat(cells(updated, total)).containsExactly("10.00");
    }

    @Test
    void aFieldMessageHasItsDependentsAndOtherTablesGetTheirOwn() {
        formula(book.items(), "Gross", "field('Price') * 1.21");
        Socket here = connect(ada).watch(book.items());
        Socket there = connect(ada).watch(book.orders());

        book.items().field("Price").delete();

        assertThat(texts(here.next("field_deleted").required("related_fields"), "formula_type"))
                .containsExactly("invalid");
        assertThat(there.next("field_updated").requiredAt("/field/formula_type").asText())
                .isEqualTo("invalid");
    }
}
