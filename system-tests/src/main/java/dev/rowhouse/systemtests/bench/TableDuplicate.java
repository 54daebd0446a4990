package dev.rowhouse.systemtests.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.harness.Installation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** {@code ./rowhouse bench --duplicate}: duplicates the seeded table, with selects and a link added, beside bare SQL. */
final class TableDuplicate {
    private static final int ROUNDS = 3;

    private final Installation rowhouse;
    private final Account account;

    TableDuplicate(Installation rowhouse) {
        this.rowhouse = rowhouse;
        this.account = Account.signUp(rowhouse.url());
    }

    int run(int rows) {
        System.err.println("Filling a table with " + rows + " rows.");
        SeededTable table = SeededTable.create(account, rows);
        List<String> joinTables = List.of(addSelectsAndLink(table));
        table.awaitSearchIndex(rowhouse.sql());
        rowhouse.sql().execute("vacuum analyze " + table.sqlName() + ", data.link_" + joinTables.get(0));
        BareCopies bare = new BareCopies(rowhouse.sql());
        List<Duration> api = new ArrayList<>();
        List<Duration> sql = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rowhouse.sql().execute("checkpoint");
            sql.add(Timing.of(() -> bare.copyWithLinks(table.id(), joinTables)));
            bare.dropWithLinks(table.id(), joinTables);
            rowhouse.sql().execute("checkpoint");
            api.add(duplicate(table));
        }
        System.out.printf(
                Locale.ROOT,
                "%n%,d rows, %d fields, two links a row; the median of %d%n%n",
                rows,
                SeededTable.FIELDS + 3,
                ROUNDS);
        System.out.println(Timing.HEADING + "\n" + new Timing("duplicate table", median(api), median(sql)));
        return 0;
    }

    /** The copy goes to the trash at once, so that building its search index does not land on the next round. */
    private Duration duplicate(SeededTable table) {
        AtomicLong copy = new AtomicLong();
        Duration taken = Timing.of(
                () -> copy.set(account.runJob("/api/database/tables/" + table.id() + "/duplicate/async/", Map.of())
                        .requiredAt("/duplicated_table/id")
                        .asLong()));
        account.delete("/api/database/tables/" + copy + "/");
        return taken;
    }

    /** Fills them by SQL, which is quicker. Gives the id of the join table. */
    private String addSelectsAndLink(SeededTable table) {
        String path = "/api/database/fields/table/" + table.id() + "/";
        List<Map<String, String>> options = Stream.of("a", "b", "c", "d")
                .map(value -> Map.of("value", value, "color", "blue"))
                .toList();
        JsonNode single =
                account.post(path, Map.of("name", "State", "type", "single_select", "select_options", options));
        JsonNode multiple =
                account.post(path, Map.of("name", "Tags", "type", "multiple_select", "select_options", options));
        JsonNode link = account.post(path, Map.of("name", "Link", "type", "link_row", "link_row_table_id", table.id()));
        rowhouse.sql()
                .execute("update %s set field_%s = %s, field_%s = array[%s, %s]"
                        .formatted(
                                table.sqlName(),
                                single.get("id"),
                                option(single, "id"),
                                multiple.get("id"),
                                option(multiple, "id"),
                                option(multiple, "(id + 1)")));
        String joinTable = String.valueOf(rowhouse.sql()
                .column(
                        "select join_table_id from catalog.field where id = ?",
                        link.required("id").asLong())
                .get(0));
        rowhouse.sql()
                .execute(
                        "insert into data.link_%s select id, (id * 7919 + step) %% %d + 1 from %s, generate_series(1, 2) step"
                                .formatted(joinTable, table.rows(), table.sqlName()));
        return joinTable;
    }

    private static String option(JsonNode field, String number) {
        return "(array" + field.required("select_options").findValuesAsText("id") + ")[" + number + " % 4 + 1]";
    }

    private static Duration median(List<Duration> times) {
        return times.stream().sorted().toList().get(ROUNDS / 2);
    }
}
