package dev.rowhouse.systemtests.tokens;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A token without the right to read learns nothing from a write but the row's id and what it wrote. */
class WriteOnlyTokenTest extends SystemTest {
    private TestToken token;
    private Api rows;

    @BeforeEach
    void makeToken() {
        Table table = newTable("secret", "other secret");
        table.addField("Note", "text", "text_default", "secret default");
        table.addField("Like", "link_row", "link_row_table_id", table.id());
        table.updateRow(1, "Like", List.of(2), "Note", "secret note");
        token = TestToken.create(table.workspace(), "permissions", writing(false));
        rows = token.api().at(table.rowsPath()).withQuery("user_field_names", true);
    }

    @Test
    void singleWritesGiveTheIdAndWhatTheyWrote() {
        Reply empty = rows.patch("1/", object());
        assertThat(empty.ok()).hasToString("{\"id\":1}");
        assertThat(empty.header("ETag")).isNull();
        assertThat(rows.patch("1/move/", null).ok()).hasToString("{\"id\":1}");
        assertThat(rows.post("", object("Name", "new")).ok()).hasToString("{\"id\":3,\"Name\":\"new\"}");
        assertThat(rows.patch("1/", object("Like", object("add", List.of(3)))).ok())
                .hasToString("{\"id\":1}");
        assertThat(rows.patch("3/", object("Like", List.of(1))).ok()).hasToString("{\"id\":3,\"Like\":[{\"id\":1}]}");
    }

    @Test
    void eachRowOfABatchGivesOnlyItsOwnCells() {
        List<Object> edits = List.of(object("id", 2, "Name", "b"), object("id", 1, "Note", "a"));
        assertThat(rows.patch("batch/", object("items", edits)).ok().required("items"))
                .hasToString("[{\"id\":1,\"Note\":\"a\"},{\"id\":2,\"Name\":\"b\"}]");

        List<Object> items = List.of(object("Name", "c", "Note", "d"), object("Name", "secret"));
        assertThat(rows.post("upsert/", object("match", List.of("Name"), "items", items))
                        .ok()
                        .required("items"))
                .hasToString("[{\"id\":3,\"Name\":\"c\",\"Note\":\"d\"},{\"id\":1,\"Name\":\"secret\"}]");
        assertThat(rows.post("batch/", object("items", items)).ok().required("items"))
                .hasToString("[{\"id\":4,\"Name\":\"c\",\"Note\":\"d\"},{\"id\":5,\"Name\":\"secret\"}]");
    }

    @Test
    void theReplyFollowsTheRightFromTheNextRequest() {
        assertThat(rows.patch("1/", object()).body()).doesNotContain("secret");
        token.change("permissions", writing(true));
        assertThat(rows.patch("1/", object()).body()).contains("secret note");
        token.change("permissions", writing(false));
        assertThat(rows.patch("1/", object()).body()).doesNotContain("secret");
    }

    private static Map<String, Object> writing(boolean andReading) {
        return object("create", true, "read", andReading, "update", true, "delete", false);
    }
}
