package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.sql.Connection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@Alone
class RowMessagesTest extends RealtimeTest {
    private Socket socket;

    @BeforeEach
    void watch() {
        socket = connect(ada).watch(table);
    }

    @Test
    void creatingEditingMovingAndDeletingEachHaveTheirMessage() {
        long row = table.createRowBefore(2, "Name", "new");
        table.updateRow(row, "Name", "edited");
        table.moveRowToEnd(row);
        table.deleteRows(row, 1);

        JsonNode created = socket.next("rows_created");
        assertThat(created.get("table_id").asLong()).isEqualTo(table.id());
        assertThat(created.get("before_row_id").asLong()).isEqualTo(2);
        assertThat(created.get("metadata")).isEmpty();
        assertThat(cells(created, name)).containsExactly("new");
        JsonNode updated = socket.next("rows_updated");
        assertThat(texts(updated.get("rows_before_update"), name.column())).containsExactly("new");
        assertThat(cells(updated, name)).containsExactly("edited");
        assertThat(updated.get("updated_field_ids")).hasToString("[" + name.id() + "]");
        assertThat(socket.next("rows_updated").get("updated_field_ids")).isEmpty();
        JsonNode deleted = socket.next("rows_deleted");
        assertThat(deleted.get("row_ids")).map(JsonNode::asLong).containsExactlyInAnyOrder(row, 1L);
        assertThat(cells(deleted, name)).containsExactlyInAnyOrder("edited", "one");
    }

    @Test
    void theSocketThatCausedAChangeHearsOnlyOfItsUndoAndRestore() {
        Socket other = connect(ada).watch(table);
        Table own = table.as(new User(ada.api().withHeader("WebSocketId", socket.id()), ada.email(), "", ""));

        own.updateRow(1, "Name", "edited");
        own.undo().did("update_rows");
        own.deleteRow(2);
        own.restore("row", 2).noContent();

        assertThat(cells(socket.next("rows_updated"), name)).containsExactly("one");
        assertThat(cells(socket.next("rows_created"), name)).containsExactly("two");
        assertThat(cells(other.next("rows_updated"), name)).containsExactly("edited");
    }

    @Test
    void racingEditsOfOneRowArriveInTheOrderInWhichTheyWereMade() {
        inParallel(
                4,
                writer -> IntStream.range(0, 40)
                        .mapToObj(edit -> table.updateRow(1, "Name", writer + "/" + edit))
                        .toList());

        String last = "one";
        for (int edit = 0; edit < 160; edit++) {
            JsonNode message = socket.next("rows_updated");
            assertThat(texts(message.get("rows_before_update"), name.column())).containsExactly(last);
            last = cells(message, name).get(0);
        }
        assertThat(last).isEqualTo(table.cell(1, "Name"));
    }

    @Test
    void aChangeThatCommitsAfterALaterOneIsNotLost() throws Exception {
        try (Connection slow = rowhouse.sql().connect()) {
            slow.setAutoCommit(false);
            slow.createStatement().execute("""
                    insert into platform.event (type, workspace_id, user_id, details, broadcast)
                    values ('group_updated', %d, 0, '{"name": "Late"}',
                        '{"renderer": "PERMISSIONS", "channels": ["MEMBERS"]}')""".formatted(table.workspace().id()));
            table.updateRow(1, "Name", "early");
            socket.next("rows_updated");
            slow.commit();
        }

        // It sent no wake-up either.
        assertThat(socket.next("group_updated").at("/workspace/name").asText()).isEqualTo("Late");
    }

    @Test
    void aBatchIsOneMessageUnlessItIsTooLargeToPassOn() {
        table.createRows(Collections.nCopies(1_000, object("Name", "😀 many")));
        assertThat(cells(socket.next("rows_created"), name)).hasSize(1_000).containsOnly("😀 many");

        table.addField("Notes", "long_text");
        table.createRows(Collections.nCopies(6, object("Notes", "x".repeat(900_000))));

        assertThat(socket.first("table_updated").get("force_table_refresh").asBoolean())
                .isTrue();
    }

    @Test
    void theOtherEndOfALinkIsUpdatedToo() {
        Table orders = table.database().createTable("Orders", "first");
        orders.addField("Thing", "link_row", "link_row_table_id", table.id());
        Field reverse =
                new Field(ada, socket.first("field_created").at("/field/id").asLong());

        orders.updateRow(1, "Thing", List.of(2));

        JsonNode row = socket.first("rows_updated").at("/rows/0");
        assertThat(row.get("id").asInt()).isEqualTo(2);
        assertThat(Json.shown(row.get(reverse.column()))).isEqualTo("[first]");
    }

    @Test
    void aRowsPageGetsTheEntriesOfItsHistory() {
        Socket ofRow = connect(ada).add("page", "row", "table_id", table.id(), "row_id", 2);

        table.updateRow(1, "Name", "another row");
        table.updateRow(2, "Name", "first");
        table.updateRow(2, "Name", "second");

        JsonNode message = ofRow.next("row_history_updated");
        assertThat(message.get("row_id").asInt()).isEqualTo(2);
        assertThat(message.at("/row_history_entry/after/" + name.column()).asText())
                .isEqualTo("first");
        assertThat(ofRow.next("row_history_updated")
                        .at("/row_history_entry/after/" + name.column())
                        .asText())
                .isEqualTo("second");
    }
}
