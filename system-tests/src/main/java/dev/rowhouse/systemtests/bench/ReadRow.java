package dev.rowhouse.systemtests.bench;

import io.vertx.sqlclient.Tuple;

/** Any one row, by its id. */
final class ReadRow implements Workload {
    @Override
    public String name() {
        return "read a row";
    }

    @Override
    public Measurement throughApi(LoadGenerator load, SeededTable table, Account account) {
        return load.requests(account, () -> LoadGenerator.Request.get(table.rowsPath() + table.anyRowId() + "/"));
    }

    @Override
    public Measurement inSql(LoadGenerator load, SeededTable table) {
        String sql = "select %s from %s where id = $1 and not trashed".formatted(table.sqlColumns(), table.sqlName());
        return load.statements(sql, () -> Tuple.of(table.anyRowId()));
    }
}
