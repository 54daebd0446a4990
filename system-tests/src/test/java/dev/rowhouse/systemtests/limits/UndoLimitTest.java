package dev.rowhouse.systemtests.limits;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Table;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class UndoLimitTest extends LimitTest {
    @Test
    void aGroupOfMoreActionsThanOneStepHoldsTakesTwo() {
        Table grouped = table.as(table.user().inActionGroup());
        IntStream.rangeClosed(1, 1_001).forEach(edit -> grouped.updateRow(1, "Name", "edit " + edit));

        table.undo().did(nCopies(1_000, "update_rows").toArray(String[]::new));
        assertThat(table.names()).containsExactly("edit 1");
        table.undo().did("update_rows");
        assertThat(table.names()).containsExactly("one");
    }
}
