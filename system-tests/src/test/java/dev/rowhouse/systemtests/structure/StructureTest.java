package dev.rowhouse.systemtests.structure;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StructureTest extends SystemTest {
    @Test
    void workspacesAreRenamedAndOrdered() {
        User ada = signUp("Ada");
        Workspace shop = ada.createWorkspace("Shop");
        Workspace home = ada.createWorkspace("Home");

        ada.api().patch(shop.path(), object("name", "Store")).ok();
        ada.api()
                .post("workspaces/order/", object("workspaces", List.of(home.id(), shop.id())))
                .noContent();

        assertThat(texts(ada.api().get("workspaces/").ok(), "name")).containsExactly("Home", "Store");
    }

    @Test
    void databasesAreRenamedAndOrdered() {
        Workspace shop = signUp("Ada").createWorkspace("Shop");
        Api api = shop.user().api();
        Database stock = shop.createDatabase("Stock");
        Database staff = shop.createDatabase("Staff");

        api.patch(stock.path(), object("name", "Goods")).ok();
        api.post(shop.databasesPath() + "order/", object("application_ids", List.of(staff.id(), stock.id())))
                .noContent();

        assertThat(texts(api.get(shop.databasesPath()).ok(), "name")).containsExactly("Staff", "Goods");
    }

    @Test
    void tablesAreRenamedAndOrdered() {
        Database database = newDatabase();
        Api api = database.user().api();
        Table parts = database.createTable("Parts");
        Table bins = database.createTable("Bins");

        api.patch(parts.path(), object("name", "Pieces")).ok();
        api.post(database.tablesPath() + "order/", object("table_ids", List.of(bins.id(), parts.id())))
                .noContent();

        assertThat(texts(api.get(database.tablesPath()).ok(), "name")).containsExactly("Bins", "Pieces");
        assertThat(texts(api.get(database.path()).ok().get("tables"), "name")).containsExactly("Bins", "Pieces");
    }

    @Test
    void aShortLineOfInitialDataIsPadded() {
        Table table = newDatabase()
                .createTable("Parts", List.of(List.of("Part", "Bin"), List.of("bolt", "4"), List.of("nut")));

        assertThat(table.column("Bin")).containsExactly("4", null);
    }

    @Test
    void initialRowsKeepTheirOrderWhenTheyTakeSeveralStatements() {
        List<String> names =
                IntStream.range(0, 1_001).mapToObj(number -> "Row " + number).toList();
        List<List<String>> lines = new ArrayList<>();
        lines.add(IntStream.range(0, 500).mapToObj(number -> "F" + number).toList());
        names.forEach(name -> lines.add(List.of(name)));

        Table table = newDatabase().createTable("Wide", lines);

        assertThat(table.column("F0")).isEqualTo(names);
    }

    @Test
    void aTableWithBadInitialDataIsNotMadeAtAll() {
        Database database = newDatabase();
        Api api = database.user().api();

        api.post(
                        database.tablesPath(),
                        object("name", "Parts", "data", List.of(List.of("Qty", "Qty")), "first_row_header", true))
                .fails(400, "ERROR_INITIAL_TABLE_DATA_HAS_DUPLICATE_NAMES");

        assertThat(api.get(database.tablesPath()).ok()).isEmpty();
    }
}
