package dev.rowhouse.systemtests.fields;

import static java.util.stream.Collectors.joining;

import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.harness.Sql;
import java.util.stream.IntStream;

/** A table's 1,600 slots for columns in Postgres. A dropped column keeps its slot. */
public record ColumnSlots(Sql sql, Table table) {
    public int used() {
        return Integer.parseInt(sql.column("select relnatts from pg_class where oid = ?::regclass", table.sqlName())
                .get(0));
    }

    /** Adds columns by hand until only so many slots are left. */
    public void fillAllBut(int left) {
        alter("add column spent_%d text", 1_600 - used() - left);
    }

    /** The same, with columns that are then dropped. */
    void spendAllBut(int left) {
        int spare = 1_600 - used() - left;
        fillAllBut(left);
        alter("drop column spent_%d", spare);
    }

    private void alter(String step, int columns) {
        sql.execute("alter table " + table.sqlName() + " "
                + IntStream.range(0, columns).mapToObj(step::formatted).collect(joining(", ")));
    }
}
