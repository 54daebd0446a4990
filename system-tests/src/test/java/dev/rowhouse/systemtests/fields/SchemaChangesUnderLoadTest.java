package dev.rowhouse.systemtests.fields;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class SchemaChangesUnderLoadTest extends SystemTest {
    private static final int WRITERS = 4;
    private static final int FIELD_CHANGES = 15;

    private final AtomicBoolean changing = new AtomicBoolean(true);

    @Test
    void rowsWrittenWhileFieldsComeAndGoNeverFail() {
        Table table = newTable();

        List<List<String>> written =
                inParallel(WRITERS + 1, thread -> thread == WRITERS ? changeFields(table) : writeRows(table, thread));

        List<String> expected = written.stream().flatMap(List::stream).toList();
        assertThat(table.names()).containsExactlyInAnyOrderElementsOf(expected);
        assertThat(table.count()).isEqualTo(expected.size());
    }

    private List<String> changeFields(Table table) {
        List<String> types = List.of("text", "number", "boolean", "date", "long_text");
        try {
            for (int change = 0; change < FIELD_CHANGES; change++) {
                table.addField("Extra " + change, types.get(change % types.size()))
                        .delete();
            }
        } finally {
            changing.set(false);
        }
        return List.of();
    }

    private List<String> writeRows(Table table, int writer) {
        List<String> names = new ArrayList<>();
        do {
            String name = "writer " + writer + ", row " + names.size();
            long row = table.createRow("Name", "draft");
            table.updateRow(row, "Name", name);
            assertThat(table.cell(row, "Name")).isEqualTo(name);
            names.add(name);
        } while (changing.get());
        return names;
    }
}
