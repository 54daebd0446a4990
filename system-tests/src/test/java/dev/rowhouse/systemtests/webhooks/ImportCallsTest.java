package dev.rowhouse.systemtests.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.sheets.Sheets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportCallsTest extends WebhookTest {
    @Test
    void evenALargeImportSendsEveryRowInBatches() {
        hook(table, HOOK);

        Sheets.importInto(table, Sheets.manyNames(10_001));

        List<String> names = Stream.generate(() -> receiver.next(HOOK, "rows.created"))
                .limit(11)
                .flatMap(call -> call.names("items").stream())
                .toList();
        assertThat(names)
                .hasSize(10_001)
                .doesNotHaveDuplicates()
                .startsWith("row 1")
                .endsWith("row 10001");
    }
}
