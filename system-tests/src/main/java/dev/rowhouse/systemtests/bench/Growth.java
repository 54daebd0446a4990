package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Status;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** {@code ./rowhouse bench --growth}: how much longer a request takes at ten times the size, in each way to grow. */
final class Growth {
    private static final int FACTOR = 10;

    enum Kind {
        ROWS,
        WIDE,
        TABLES,
        TRASH,
        ACTIONS,
        LINKS
    }

    private final Installation rowhouse;
    private final Account account;

    Growth(Installation rowhouse) {
        this.rowhouse = rowhouse;
        this.account = Account.signUp(rowhouse.url());
    }

    /** @param rows the smaller table's; the other sizes follow from it */
    int run(List<Kind> kinds, int rows) {
        for (Kind kind : kinds) {
            switch (kind) {
                case ROWS -> rows(rows);
                case WIDE -> wideRows(rows / 10);
                case TABLES -> tables(rows / 100);
                case TRASH -> new HistoryGrowth(rowhouse, account).trash(rows / 10, rows);
                case ACTIONS -> new HistoryGrowth(rowhouse, account).actions(rows, rows * FACTOR);
                case LINKS -> links(rows / 100);
            }
            List<ProcessHandle> services = rowhouse.status().services().stream()
                    .filter(entry -> !entry.name().matches("postgres|redis"))
                    .map(Status.Entry::process)
                    .toList();
            System.out.println("Memory of the services: " + Memory.describe(services));
        }
        return 0;
    }

    private void rows(int size) {
        GrowthTable small = GrowthTable.create(rowhouse, account, size);
        GrowthTable large = GrowthTable.create(rowhouse, account, size * FACTOR);
        settle("Rows", size);
        Tenfold.of("first page", small, large, table -> page(table.table(), "", 100));
        Tenfold.of("deep cursor page", small, large, table -> page(table.table(), "cursor=" + table.deepCursor(), 100));
        Tenfold.of(
                "saved view's sorted page", small, large, table -> page(table.table(), "view_id=" + table.view(), 100));
        Tenfold.of(
                "deep cursor page of it",
                small,
                large,
                table -> page(table.table(), "view_id=" + table.view() + "&cursor=" + table.deepViewCursor(), 100));
        Tenfold.of(
                "selective search", small, large, table -> page(table.table(), "search=" + GrowthTable.RARE_WORD, 10));
        Tenfold.of("update a cell", small, large, table -> edit(table.table()));
    }

    private void wideRows(int size) {
        SeededTable small = Shop.open(account).createWide(size);
        SeededTable large = Shop.open(account).createWide(size * FACTOR);
        settle("Rows of 100 fields", size);
        Tenfold.of("first page", small, large, table -> page(table, "", 100));
        Tenfold.of("update a cell", small, large, this::edit);
    }

    /** One set after the other, each read through twice, since taking turns would have them share the caches. */
    private void tables(int size) {
        double[] millis = IntStream.of(size, size * FACTOR)
                .mapToDouble(count -> {
                    long database = Shop.open(account).database();
                    rowhouse.launcher()
                            .run("admin", "fill-tables", Long.toString(database), Integer.toString(count))
                            .orThrow();
                    List<String> ids = account.get("/api/database/tables/database/" + database + "/")
                            .findValuesAsText("id");
                    Runnable readAll = () -> ids.forEach(id -> Tenfold.expect(
                            account.get("/api/database/rows/table/" + id + "/").required("results"), 2));
                    readAll.run();
                    return Timing.of(readAll).toNanos() / 1e6 / count;
                })
                .toArray();
        Tenfold.heading("Tables", size, size * FACTOR);
        Tenfold.print("a page of each in turn (mean)", millis[0], millis[1]);
    }

    private void links(int size) {
        Hub small = hub(size);
        Hub large = hub(size * FACTOR);
        settle("Links of one row", size);
        Tenfold.of(
                "read the row, with all its links",
                small,
                large,
                hub -> account.get(hub.table().rowsPath() + "1/"));
        Tenfold.of(
                "read it without that field",
                small,
                large,
                hub -> page(hub.table(), "include=" + hub.table().textField(), 1));
        Tenfold.of("a page of the rows at the other end", small, large, hub -> page(hub.spokes(), "", 100));
        Tenfold.of(
                "link one more row to it",
                small,
                large,
                hub -> account.post(hub.spokes().rowsPath() + "?user_field_names=true", Map.of("Hub", List.of(1))));
    }

    private Hub hub(int links) {
        Shop shop = Shop.open(account);
        SeededTable hub = shop.createList("Hub", 1);
        long spokes = shop.createTable("Spokes", List.of("Name"));
        shop.addField(spokes, "Hub", "link_row", Map.of("link_row_table_id", hub.id()));
        return new Hub(hub, shop.fill(spokes, links, id -> Map.of("Name", "Spoke " + id, "Hub", List.of(1))));
    }

    private void settle(String what, int size) {
        rowhouse.sql().execute("vacuum analyze");
        rowhouse.sql().execute("checkpoint");
        Tenfold.heading(what, size, size * FACTOR);
    }

    private void page(SeededTable table, String parameters, int expected) {
        Tenfold.expect(account.get(table.rowsPath() + "?" + parameters).required("results"), expected);
    }

    private void edit(SeededTable table) {
        account.patch(
                table.rowsPath() + table.anyRowId() + "/",
                Map.of(table.fields().get(1), UUID.randomUUID().toString()));
    }

    private record Hub(SeededTable table, SeededTable spokes) {}
}
