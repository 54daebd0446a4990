package dev.rowhouse.systemtests.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.View;
import org.junit.jupiter.api.Test;

class ViewerZoneMessagesTest extends RealtimeTest {
    @Test
    void visitorsHearOfTheRowsThatAViewShowsInAnyZone() {
        Field due = table.addField("Due", "date", "date_include_time", true);
        View view = View.create(table, "grid")
                .filter(due, "date_is", "viewer:UTC?2025-03-03?exact_date")
                .share();
        Socket socket = connectAnonymously().add("page", "view", "slug", view.slug());

        table.createRow("Name", "nowhere", "Due", "2025-03-02T09:00:00Z");
        table.createRow("Name", "in Tokyo", "Due", "2025-03-02T20:00:00Z");

        assertThat(cells(socket.next("rows_created"), name)).containsExactly("in Tokyo");
    }
}
