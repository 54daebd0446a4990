package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.formulas.Shop.formula;

class ComputedMessagesTest extends RealtimeTest {
    private Shop shop;
    private Field total;

    @BeforeEach
    void addUpPrices() {
        shop = Shop.in(table.database());
        total = shop.addTotal();
    }

    @Test
    void aTableIsToldToRefreshWhenWhatItLooksUpChangesAndOnlyThen() {
        shop.items().addField("Note", "text");
        table.addField("Orders", "link_row", "link_row_table_id", shop.orders().id());
        formula(table, "Spent", "sum(lookup('Orders', 'Total'))");
        Socket socket = connect(ada).watch(table);

        shop.items().updateRow(1, "Note", "nobody reads this");
        assertSilent(socket, ada);

        shop.items().updateRow(1, "Price", 3);
        JsonNode refresh = socket.next("table_updated");
        assertThat(refresh.required("table_id").asLong()).isEqualTo(table.id());
        assertThat(refresh.required("force_table_refresh").asBoolean()).isTrue();

        shop.items().deleteRow(2);
        socket.next("table_updated");
        shop.items().updateRow(3, "Orders", List.of(1));
        socket.next("table_updated");
        assertSilent(socket, ada);
    }

    @Test
    void aRowMessageHasTheComputedCellsBeforeAndAfter() {
        Socket socket = connect(ada).watch(shop.orders());

        shop.orders().updateRow(1, "Items", List.of(3));

        JsonNode updated = socket.next("rows_updated");
        assertThat(texts(updated.required("rows_before_update"), total.column())).containsExactly("3.75");
        assertThat(cells(updated, total)).containsExactly("10.00");
    }

    @Test
    void aFieldMessageHasItsDependentsAndOtherTablesGetTheirOwn() {
        formula(shop.items(), "Gross", "field('Price') * 1.21");
        Socket here = connect(ada).watch(shop.items());
        Socket there = connect(ada).watch(shop.orders());

        shop.items().field("Price").delete();

        assertThat(texts(here.next("field_deleted").required("related_fields"), "formula_type")).containsExactly("invalid");
        assertThat(there.next("field_updated").requiredAt("/field/formula_type").asText()).isEqualTo("invalid");
    }
}
