package dev.rowhouse.systemtests.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Uploads;
import org.junit.jupiter.api.Test;

class FileMessagesTest extends RealtimeTest {
    @Test
    void aMessageHasLinksToTheFilesBeforeAndAfter() {
        Field files = table.addField("Files", "file");
        table.updateRow(1, "Files", Uploads.text(ada, "a.txt", "old"));
        Socket socket = connect(ada).watch(table);

        table.updateRow(1, "Files", Uploads.text(ada, "a.txt", "new"));

        JsonNode message = socket.next("rows_updated");
        assertThat(Uploads.textOf(message.requiredAt("/rows_before_update/0/" + files.column() + "/0")))
                .isEqualTo("old");
        assertThat(Uploads.textOf(message.requiredAt("/rows/0/" + files.column() + "/0")))
                .isEqualTo("new");
    }
}
