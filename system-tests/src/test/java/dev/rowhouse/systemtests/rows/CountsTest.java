package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class CountsTest extends SystemTest {
    @Test
    void theCountFollowsDeletesAndRestores() {
        Table table = newTable("one", "two", "three");

        table.deleteRow(1);
        assertThat(table.count()).isEqualTo(2);
        table.deleteRows(2, 3);
        assertThat(table.count()).isZero();
        table.restore("row", 1).noContent();
        assertThat(table.count()).isEqualTo(1);
    }

    @Test
    void theCountIsExactAfterConcurrentWrites() {
        Table table = newTable();

        inParallel(6, thread -> {
            for (int round = 0; round < 10; round++) {
                table.deleteRow(
                        table.createRows(List.of(object(), object(), object())).get(0));
            }
            return thread;
        });

        assertThat(table.count()).isEqualTo(6 * 10 * 2);
        assertThat(table.rows()).hasSize(6 * 10 * 2);
    }

    @Test
    void rowsInsertedByPlainSqlAreProperRows() {
        Table table = newTable("one");

        rowhouse.sql()
                .execute("insert into %s (%s) values ('two'), ('three')"
                        .formatted(table.sqlName(), table.field("Name").column()));
        table.createRow("Name", "four");

        assertThat(table.count()).isEqualTo(4);
        assertThat(table.names()).containsExactly("one", "two", "three", "four");
    }

    @Test
    void rowsDeletedByPlainSqlAreCountedOutOnce() {
        Table table = newTable("one", "two", "three");
        table.deleteRow(1);

        rowhouse.sql().execute("delete from " + table.sqlName() + " where id in (1, 2)");

        assertThat(table.count()).isEqualTo(1);
    }
}
