package dev.rowhouse.schema.index;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.IndexDefinition;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Statements;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.tenant.Connections;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.SqlConnection;
import java.util.Map;
import java.util.Set;
import org.jboss.logging.Logger;

/**
 * Changes one table's automatic indexes, on a connection of its own. Nothing here blocks reads or writes. A schema change
 * that needs the table ends the connection, with {@code data.stop_indexing}.
 */
final class IndexSession {
    private static final Logger LOG = Logger.getLogger(IndexSession.class);

    private final SqlConnection connection;
    private final TableId table;

    private IndexSession(SqlConnection connection, TableId table) {
        this.connection = connection;
        this.table = table;
    }

    static Uni<IndexSession> open(Connections connections, PostgresUrl database, TableId table) {
        // Requests need the other processors more.
        Map<String, String> settings = Map.of("statement_timeout", "6h", "max_parallel_maintenance_workers", "0");
        return Async.uni(() -> connections.open(database, "rowhouse indexing " + table, settings))
                .map(connection -> new IndexSession(connection, table));
    }

    /** False while a schema change or another replica has the table. The lock lasts as long as the connection. */
    Uni<Boolean> lock() {
        Sql attempt = Sql.of("select pg_try_advisory_lock(data.indexing_lock(?))", table.literal());
        return Statements.list(connection, attempt, row -> row.getBoolean(0)).map(taken -> taken.get(0));
    }

    /** Whether pg_trgm is there or could be installed. Without it, a search gives the same rows by a scan. */
    Uni<Boolean> enableTrigrams() {
        Sql findIt = Sql.of("""
                select set_config('search_path', extnamespace::regnamespace::text, false)
                from pg_extension where extname = 'pg_trgm'""");
        return attempt(Sql.of("create extension if not exists pg_trgm schema data"))
                .chain(() -> Statements.list(connection, findIt, row -> row))
                .map(found -> !found.isEmpty());
    }

    /** Drops the indexes that are not wanted or were left unfinished, and builds those that are missing. */
    Uni<Void> reconcile(Map<String, IndexDefinition> wanted) {
        return keepOnly(wanted.keySet())
                .map(kept -> wanted.entrySet().stream()
                        .filter(index -> !kept.contains(index.getKey()))
                        .toList())
                .call(missing -> Async.forEach(missing, index -> build(index.getKey(), index.getValue())))
                // The planner knows nothing of an index's expressions until the table is analysed.
                .chain(missing -> missing.isEmpty() ? Async.done() : run(Sql.of("analyze ?", table.table())));
    }

    Uni<Void> close() {
        return Async.uni(connection::close).onFailure().recoverWithNull();
    }

    private Uni<Set<String>> keepOnly(Set<String> wanted) {
        Sql present = Sql.of("select name, valid from data.automatic_indexes where table_id = ?", table.literal());
        return Statements.list(
                        connection,
                        present,
                        row -> new Existing(row.getString(0), row.getBoolean(1) && wanted.contains(row.getString(0))))
                .call(indexes -> Async.forEach(indexes, index -> index.stays() ? Async.done() : drop(index.name())))
                .map(indexes -> indexes.stream()
                        .filter(Existing::stays)
                        .map(Existing::name)
                        .collect(toSet()));
    }

    /** A build that fails leaves an invalid index, which writes would still pay for. */
    private Uni<Void> build(String name, IndexDefinition index) {
        return attempt(Sql.of("create index concurrently " + name + " on ? ?", table.table(), index.body()))
                .chain(built -> built ? Async.done() : drop(name));
    }

    private Uni<Void> drop(String name) {
        return run(Sql.of("drop index concurrently if exists data.\"" + name.replace("\"", "\"\"") + "\""));
    }

    /** False if Postgres refuses in a way that it would repeat: for want of a right or a feature, or at a limit. */
    private Uni<Boolean> attempt(Sql statement) {
        return run(statement)
                .replaceWith(true)
                .onFailure(failure -> SqlFailures.state(failure).matches("(0A|22|42|54)...|58P01"))
                .recoverWithItem(refusal -> {
                    LOG.warnf("Table %s goes without an index: %s", table, refusal.getMessage());
                    return false;
                });
    }

    private Uni<Void> run(Sql statement) {
        return Async.uni(() -> connection.query(statement.text()).execute()).replaceWithVoid();
    }

    private record Existing(String name, boolean stays) {}
}
