package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Times adding and converting a field on the seeded table, each beside what it is to be compared with. */
final class SchemaOperations {
    private static final int ROUNDS = 7;

    private final Account account;
    private final SeededTable table;
    private final Sql sql;

    SchemaOperations(Account account, SeededTable table, Sql sql) {
        this.account = account;
        this.table = table;
        this.sql = sql;
    }

    void measure(Report report) {
        System.err.println("Measuring: schema changes.");
        account.signIn();
        SeededTable empty = SeededTable.create(account, 0);
        report.note(compare(
                "Adding a field",
                round -> addField(table, round),
                "on an empty table",
                round -> addField(empty, round)));

        String column = table.numberField();
        String field = "/api/database/fields/" + column.substring("field_".length()) + "/";
        String twin = table.sqlName() + "_twin";
        // Without the automatic indexes, which a conversion drops and leaves to the background.
        sql.execute(
                "create table " + twin + " (like " + table.sqlName() + ", primary key (id)) with (fillfactor = 90)");
        sql.execute("create index on " + twin + " (\"order\", id) where not trashed");
        sql.execute("insert into " + twin + " select * from " + table.sqlName());
        report.note(compare(
                "Converting text to number",
                round -> {
                    account.patch(field, Map.of("type", "text"));
                    return timed(() -> account.patch(field, Map.of("type", "number")));
                },
                "as a bare ALTER TABLE",
                round -> {
                    alter(twin, column, "text");
                    return alter(twin, column, "numeric(50, 0)");
                }));
        sql.execute("drop table " + twin);
    }

    private double addField(SeededTable to, int round) {
        return timed(() -> account.post(
                "/api/database/fields/table/" + to.id() + "/",
                Map.of("name", "Added " + round, "type", "text", "text_default", "n/a")));
    }

    /** Connecting is not timed. */
    private double alter(String name, String column, String type) {
        try (Connection connection = sql.connect();
                var statement = connection.createStatement()) {
            long start = System.nanoTime();
            statement.execute(
                    "alter table " + name + " alter " + column + " type " + type + " using " + column + "::" + type);
            return millisSince(start);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The two take turns, so that a slow spell of the machine falls on both. */
    private static String compare(String what, IntToDoubleFunction own, String other, IntToDoubleFunction peer) {
        double[] owns = new double[ROUNDS];
        double[] peers = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            owns[round] = own.applyAsDouble(round);
            peers[round] = peer.applyAsDouble(round);
        }
        return "%s: %.0f ms, against %.0f ms %s (%.2f times)"
                .formatted(what, median(owns), median(peers), other, median(owns) / median(peers));
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[ROUNDS / 2];
    }

    private static double timed(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return millisSince(start);
    }

    private static double millisSince(long start) {
        return (System.nanoTime() - start) / 1e6;
    }
}
