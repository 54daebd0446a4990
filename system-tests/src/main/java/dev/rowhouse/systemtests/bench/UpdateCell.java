package dev.rowhouse.systemtests.bench;

import io.vertx.core.http.HttpMethod;
import io.vertx.sqlclient.Tuple;
import java.util.concurrent.ThreadLocalRandom;

/** A new text in one cell of any row, answered with the whole row. The API also records it for undo. */
final class UpdateCell implements Workload {
    @Override
    public String name() {
        return "update a cell";
    }

    @Override
    public Measurement throughApi(LoadGenerator load, SeededTable table, Account account) {
        return load.requests(account, () -> request(table));
    }

    @Override
    public Measurement inSql(LoadGenerator load, SeededTable table) {
        String sql = "update %s set %s = $1 where id = $2 and not trashed returning %s"
                .formatted(table.sqlName(), table.textField(), table.sqlColumns());
        return load.statements(sql, () -> Tuple.of(newText(), table.anyRowId()));
    }

    private static LoadGenerator.Request request(SeededTable table) {
        String body = "{\"" + table.textField() + "\":\"" + newText() + "\"}";
        return new LoadGenerator.Request(HttpMethod.PATCH, table.rowsPath() + table.anyRowId() + "/", body);
    }

    private static String newText() {
        return "edit " + ThreadLocalRandom.current().nextInt();
    }
}
