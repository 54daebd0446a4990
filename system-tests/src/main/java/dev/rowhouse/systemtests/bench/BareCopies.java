package dev.rowhouse.systemtests.bench;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.systemtests.harness.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;

/**
 * Copying and dropping as someone with psql would: {@code create table ... (like ... including all)} and
 * {@code insert ... select}. That gives the columns, defaults, indexes and rows, but no triggers and no metadata.
 */
record BareCopies(Sql sql) {
    private static final int TABLES_PER_TRANSACTION = 50;

    void copyTables(List<String> ids) {
        inBatches(ids, batch -> batch.stream().map(id -> copy("table_" + id)).collect(joining("; ")));
    }

    void dropTables(List<String> ids) {
        inBatches(
                ids,
                batch -> batch.stream().map(id -> "public.bare_table_" + id).collect(joining(", ", "drop table ", "")));
    }

    /** Leaves out the automatic indexes, which a duplicate gets in the background. */
    void copyWithLinks(long table, List<String> joinTables) {
        String name = "table_" + table;
        sql.execute("""
                create table public.bare_%1$s (like data.%1$s including all excluding indexes, primary key (id));
                create index on public.bare_%1$s ("order", id) where not trashed;
                insert into public.bare_%1$s select * from data.%1$s;
                """.formatted(name)
                + joinTables.stream().map(id -> copy("link_" + id)).collect(joining("; ")));
    }

    void dropWithLinks(long table, List<String> joinTables) {
        sql.execute("drop table public.bare_table_" + table
                + joinTables.stream().map(id -> ", public.bare_link_" + id).collect(joining()));
    }

    private static String copy(String name) {
        return "create table public.bare_%1$s (like data.%1$s including all); insert into public.bare_%1$s select * from data.%1$s"
                .formatted(name);
    }

    private void inBatches(List<String> ids, Function<List<String>, String> script) {
        try (Connection connection = sql.connect();
                var statement = connection.createStatement()) {
            connection.setAutoCommit(false);
            for (int from = 0; from < ids.size(); from += TABLES_PER_TRANSACTION) {
                statement.execute(script.apply(ids.subList(from, Math.min(ids.size(), from + TABLES_PER_TRANSACTION))));
                connection.commit();
            }
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
