package dev.rowhouse.systemtests.bench;

import io.vertx.sqlclient.Tuple;
import java.util.concurrent.ThreadLocalRandom;

/** One of the first pages of the table, as a grid asks for them. */
final class ReadPage implements Workload {
    private static final int SIZE = 100;
    private static final int PAGES = 20;
    static final int ROWS_NEEDED = SIZE * PAGES;

    @Override
    public String name() {
        return "read " + SIZE + " rows";
    }

    @Override
    public Measurement throughApi(LoadGenerator load, SeededTable table, Account account) {
        return load.requests(
                account, () -> LoadGenerator.Request.get(table.rowsPath() + "?size=" + SIZE + "&page=" + anyPage()));
    }

    @Override
    public Measurement inSql(LoadGenerator load, SeededTable table) {
        String sql = "select %s from %s where not trashed order by \"order\", id limit %d offset $1"
                .formatted(table.sqlColumns(), table.sqlName(), SIZE);
        return load.statements(sql, () -> Tuple.of((anyPage() - 1L) * SIZE));
    }

    private static int anyPage() {
        return ThreadLocalRandom.current().nextInt(PAGES) + 1;
    }
}
