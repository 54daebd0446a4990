package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.sheets.Sheets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImportMessagesTest extends RealtimeTest {
    @Test
    void anImportAndItsUndoEachAskForOneReloadAndSendNoRows() {
        Socket socket = connect(ada).watch(table);

        Sheets.importInto(table, Sheets.manyNames(1_500));
        table.undo().did("import_rows");
        table.createRow("Name", "afterwards");

        List<JsonNode> heard = Stream.generate(socket::next)
                .filter(message -> !message.get("type").asText().startsWith("job_"))
                .limit(3)
                .toList();
        assertThat(texts(heard, "type")).containsExactly("table_updated", "table_updated", "rows_created");
        assertThat(texts(heard.subList(0, 2), "force_table_refresh")).containsOnly("true");
        assertThat(cells(heard.get(2), name)).containsExactly("afterwards");
    }
}
