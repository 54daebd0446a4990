package dev.rowhouse.systemtests.webhooks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Uploads;
import org.junit.jupiter.api.Test;

class FilePayloadsTest extends WebhookTest {
    @Test
    void aReceiverCanFetchTheFilesInACall() {
        table.addField("Files", "file");
        hook(table, HOOK);

        table.createRow("Files", Uploads.text(ada, "a.txt", "hello"));

        assertThat(Uploads.textOf(receiver.next(HOOK, "rows.created").body().requiredAt("/items/0/Files/0")))
                .isEqualTo("hello");
    }
}
