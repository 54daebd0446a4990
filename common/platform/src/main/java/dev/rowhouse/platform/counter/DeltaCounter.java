package dev.rowhouse.platform.counter;

import dev.rowhouse.model.sql.Sql;

/**
 * Exact counts without a scan. Triggers add a row to the table for each change, so writers never wait for each other, and
 * a count is the sum of its rows. {@link DeltaCounters} folds them up, for every counter that is a bean.
 *
 * @param table has the keys, and then {@code delta}
 * @param keys the columns that say what is counted
 */
public record DeltaCounter(String table, String keys) {
    /** A query for the count of whatever meets this condition on the keys. */
    public Sql count(Sql condition) {
        return Sql.of("select coalesce(sum(delta), 0)::bigint as count from ? where ?", Sql.of(table), condition);
    }

    /** Replaces the rows that meet the condition with their sums. */
    public Sql fold(Sql condition) {
        return Sql.of("""
                with folded as (
                    delete from %1$s where ctid = any(array(select ctid from %1$s where ? for update skip locked))
                    returning *)
                insert into %1$s select %2$s, sum(delta) from folded group by %2$s having sum(delta) <> 0""".formatted(table, keys), condition);
    }

    Sql foldAll() {
        return fold(
                Sql.of("(%2$s) in (select %2$s from %1$s group by %2$s having count(*) > 1)".formatted(table, keys)));
    }
}
