package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;

/** The part of {@link Growth} about what piles up by itself. One entry is made through the API, and multiplied in SQL. */
record HistoryGrowth(Installation rowhouse, Account account) {
    private static final int BATCH = 1_000;

    void trash(int smallSize, int largeSize) {
        Used small = withTrash(smallSize);
        Used large = withTrash(largeSize);
        rowhouse.sql().execute("vacuum analyze trash.entry");
        Tenfold.heading("Trash entries", smallSize, largeSize);
        Tenfold.of(
                "the trash's first page",
                small,
                large,
                used -> Tenfold.expect(
                        account.get(used.trashPath() + "?size=100").required("results"), 100));
        Tenfold.of("delete a row and undo that", small, large, used -> {
            account.delete(used.table().rowsPath() + "2/");
            account.undo(used.table().id());
        });
        purgeRows(largeSize);
    }

    void actions(int smallSize, int largeSize) {
        Used small = withActions(smallSize);
        Used large = withActions(largeSize);
        rowhouse.sql().execute("vacuum analyze actions.action, actions.audit_entry");
        Tenfold.heading("Logged actions", smallSize, largeSize);
        Tenfold.of("edit a cell and undo that", small, large, used -> {
            used.edit();
            account.undo(used.table().id());
        });
        Tenfold.of(
                "the audit log's first page",
                small,
                large,
                used -> Tenfold.expect(
                        account.get("/api/workspaces/" + used.shop().workspace() + "/audit-log/?size=100")
                                .required("results"),
                        100));
    }

    private Used withTrash(int entries) {
        Used used = Used.open(account, 2);
        account.delete(used.table().rowsPath() + "1/");
        account.get(used.trashPath());
        multiply("trash.entry", used, entries, "'id', -n - workspace_id * 10000000, 'item_id', 1000000000 + n");
        return used;
    }

    private Used withActions(int actions) {
        Used used = Used.open(account, 1);
        used.edit();
        account.get("/api/workspaces/" + used.shop().workspace() + "/audit-log/");
        String earlier = "-n - workspace_id * 10000000";
        multiply("actions.action", used, actions, "'id', " + earlier);
        multiply("actions.audit_entry", used, actions, "'id', " + earlier + ", 'event_id', " + earlier);
        return used;
    }

    /** @param changes the names and values of the columns in which copy {@code n} differs from the workspace's last row */
    private void multiply(String table, Used used, int copies, String changes) {
        rowhouse.sql().execute("""
                insert into %1$s overriding system value
                select copy.*
                from (select * from %1$s where workspace_id = %2$d order by id desc limit 1) last, generate_series(1, %3$d) n,
                    jsonb_populate_record(row(last.*)::%1$s, jsonb_build_object(%4$s)) copy""".formatted(table, used.shop().workspace(), copies, changes));
    }

    private void purgeRows(int rows) {
        Used used = Used.open(account, rows);
        for (int done = 0; done < rows; done += BATCH) {
            account.post(
                    used.table().rowsPath() + "batch-delete/",
                    Map.of(
                            "items",
                            IntStream.rangeClosed(done + 1, Math.min(rows, done + BATCH))
                                    .boxed()
                                    .toList()));
        }
        account.get(used.trashPath());
        Duration purge = Timing.of(() -> {
            account.delete(used.trashPath());
            await().atMost(Duration.ofMinutes(30))
                    .until(() -> rowhouse.sql()
                            .column("select 1 from " + used.table().sqlName() + " limit 1")
                            .isEmpty());
        });
        System.out.printf("Purging %,d trashed rows: %.1f s%n", rows, purge.toMillis() / 1000.0);
    }

    private record Used(Shop shop, SeededTable table) {
        static Used open(Account account, int rows) {
            Shop shop = Shop.open(account);
            return new Used(shop, shop.createList("Thing", rows));
        }

        String trashPath() {
            return "/api/trash/workspace/" + shop.workspace() + "/";
        }

        void edit() {
            shop.account()
                    .patch(
                            table.rowsPath() + "1/",
                            Map.of(table.textField(), UUID.randomUUID().toString()));
        }
    }
}
