package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import dev.rowhouse.systemtests.harness.Installation;
import dev.rowhouse.systemtests.harness.Sql;
import java.time.Duration;
import java.util.Map;

/**
 * A large table with a sorted view, as the growth measurement reads it.
 *
 * @param deepCursor a place nine tenths of the way down the table
 * @param deepViewCursor the same in the view
 */
record GrowthTable(SeededTable table, long view, String deepCursor, String deepViewCursor) {
    /** Ten rows hold this, however large the table is. */
    static final String RARE_WORD = "quokka";

    private static final int SEEDED_ROWS = 1_000;

    static GrowthTable create(Installation rowhouse, Account account, int rows) {
        SeededTable table = fill(rowhouse, account, rows);
        account.signIn();
        long view = account.post(
                        "/api/database/views/table/" + table.id() + "/", Map.of("name", "Sorted", "type", "grid"))
                .required("id")
                .asLong();
        long sorted = Long.parseLong(table.textField().substring("field_".length()));
        account.post("/api/database/views/" + view + "/sortings/", Map.of("field", sorted, "order", "ASC"));
        awaitIndexes(rowhouse.sql(), table);
        rowhouse.sql().execute("vacuum analyze " + table.sqlName());
        return new GrowthTable(
                table, view, walk(account, table, "", rows), walk(account, table, "&view_id=" + view, rows));
    }

    /** Quicker than filling a large table through the API. */
    static SeededTable fill(Installation rowhouse, Account account, int rows) {
        SeededTable seeded = SeededTable.create(account, SEEDED_ROWS);
        multiply(rowhouse.sql(), seeded, rows);
        return new SeededTable(seeded.id(), seeded.fields(), rows);
    }

    /** Copies the seeded rows in SQL, each copy with a primary value of its own. */
    private static void multiply(Sql sql, SeededTable table, int rows) {
        String others = String.join(", ", table.fields().subList(1, SeededTable.FIELDS));
        sql.execute("""
                insert into %1$s ("order", %2$s, %3$s)
                select n, 'Item ' || abs(hashint4(n)::bigint), %3$s
                from generate_series(%4$d + 1, %5$d) n join %1$s on id = n %% %4$d + 1 order by n""".formatted(table.sqlName(), table.textField(), others, SEEDED_ROWS, rows));
        sql.execute("update %1$s set %2$s = %2$s || ' %3$s' where id %% %4$d = 0"
                .formatted(table.sqlName(), table.textField(), RARE_WORD, rows / 10));
    }

    /** The view's and the one for search, which Rowhouse makes by itself. */
    private static void awaitIndexes(Sql sql, SeededTable table) {
        await().atMost(Duration.ofHours(1))
                .pollInterval(Duration.ofSeconds(1))
                .until(() ->
                        sql.column("select name from data.automatic_indexes where valid and table_id = ?", table.id())
                                        .size()
                                == 2);
    }

    private static String walk(Account account, SeededTable table, String parameters, int rows) {
        account.signIn();
        String cursor = "";
        for (int passed = 0; passed < rows * 0.9; passed += 1_000) {
            cursor = account.get(table.rowsPath() + "?size=1000&include=" + table.textField() + parameters + "&cursor="
                            + cursor)
                    .required("next_cursor")
                    .asText();
        }
        return cursor;
    }
}
