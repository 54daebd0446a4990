package dev.rowhouse.systemtests.webhooks;

import static dev.rowhouse.systemtests.client.Json.shown;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An event shows its rows as they were, however much has changed before it is delivered. */
class LateRenderingTest extends WebhookTest {
    @Test
    void cellsAreThoseOfTheEventUnlessTheirFieldHasBeenConverted() {
        Table bins = table.database().createTable("Bins", "top", "low");
        table.addField("Bin", "link_row", "link_row_table_id", bins.id());
        Field code = table.addField("Code", "text");
        hook(table, HOOK, "use_user_field_names", true);
        CompletableFuture<Integer> answer = receiver.stall(HOOK);
        table.updateRow(1, "Bin", List.of(1), "Code", "no number");
        receiver.next(HOOK, "rows.updated");

        table.updateRow(1, "Name", "second", "Bin", List.of(2));
        table.updateRow(1, "Name", "third", "Bin", List.of(), "Code", "7");
        code.change("type", "number");
        answer.complete(200);

        JsonNode call = receiver.next(HOOK, "rows.updated").body();
        assertThat(cells(call.requiredAt("/old_items/0"))).containsExactly("bolt", "[top]", "7");
        assertThat(cells(call.requiredAt("/items/0"))).containsExactly("second", "[low]", "7");
    }

    private static List<String> cells(JsonNode row) {
        return Stream.of("Name", "Bin", "Code")
                .map(field -> shown(row.required(field)))
                .toList();
    }
}
