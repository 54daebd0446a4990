package dev.rowhouse.platform;

import dev.rowhouse.model.sql.Sql;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.SqlClient;
import io.vertx.sqlclient.Tuple;
import java.util.List;
import java.util.function.Function;

/** Runs SQL on a given pool or connection. For the bound tenant's database, use {@code Database}. */
public final class Statements {
    private Statements() {}

    public static <T> Uni<List<T>> list(SqlClient client, Sql sql, Function<Row, T> reader) {
        return Async.uni(() -> client instanceof Pool pool ? pool.withConnection(on -> run(on, sql)) : run(client, sql))
                .map(rows -> rows.stream().map(reader).toList());
    }

    public static Future<RowSet<Row>> run(SqlClient client, Sql sql) {
        return client.preparedQuery(sql.text()).execute(parameters(sql));
    }

    public static Tuple parameters(Sql sql) {
        return Tuple.wrap(sql.parameters().toArray());
    }
}
