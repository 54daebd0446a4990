package dev.rowhouse.systemtests.realtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.Test;

class BrokenFilterMessagesTest extends RealtimeTest {
    @Test
    void aVisitorHearsOfNoRowWhileAFilterIsBroken() {
        Field status = table.addField("Status", "text");
        table.updateRow(1, "Status", "published");
        View view = View.firstOf(table)
                .filter(status, "equal", "published")
                .set(status, "hidden", true)
                .share();
        Socket socket = connectAnonymously().add("page", "view", "slug", view.slug());

        status.delete();
        assertThat(socket.next("force_view_refresh").at("/view/closed").asBoolean())
                .isTrue();
        Socket member = connect(ada).watch(table);
        table.updateRow(1, "Name", "unheard");
        table.createRow("Name", "a draft");
        // A change is shown by the view as it is when its turn comes, so both must have had theirs.
        member.first("rows_created");
        ada.restore("field", status.id()).noContent();

        assertThat(socket.next("force_view_refresh").at("/view/closed").asBoolean())
                .isFalse();
        table.updateRow(1, "Name", "heard");
        assertThat(cells(socket.next("rows_updated"), name)).containsExactly("heard");
    }

    @Test
    void oneChangeGivesVisitorsAndMembersTheirOwnLinks() {
        Field files = table.addField("Files", "file");
        View view = View.firstOf(table).share();
        Socket visitor = connectAnonymously().add("page", "view", "slug", view.slug());
        Socket member = connect(ada).watch(table);
        String stored = Uploads.text(ada, "notes.txt", "hello");

        table.updateRow(1, "Files", List.of(stored));

        JsonNode shown = visitor.next("rows_updated").at("/rows/0/" + files.column() + "/0");
        assertThat(shown.toString()).doesNotContain(stored);
        assertThat(Uploads.textOf(shown)).isEqualTo("hello");
        assertThat(member.next("rows_updated").toString()).contains("/attachments/" + stored);
    }
}
