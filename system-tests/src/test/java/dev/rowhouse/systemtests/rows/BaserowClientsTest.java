package dev.rowhouse.systemtests.rows;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The habits of programs that were written against Baserow, and of the proxies in front of them. */
class BaserowClientsTest extends SystemTest {
    @Test
    void anOptionWhoseIdBelongsToNoFieldIsNew() {
        Table table = newTable("bolt");
        long taken = optionIds(table.addField("Other", "single_select", "select_options", List.of(option(0, "x"))))
                .get(0);

        // A new field's options may be numbered anyhow, even as another field's are.
        Field size = table.addField(
                "Size",
                "single_select",
                "select_options",
                List.of(option(0, "S"), option(taken, "M")),
                "single_select_default",
                taken);
        assertThat(optionIds(size)).hasSize(2).doesNotContain(0L, taken);
        assertThat(table.row(table.createRow()).requiredAt("/Size/value").asText())
                .isEqualTo("M");

        Map<String, Object> medium = option(optionIds(size).get(1), "M");
        JsonNode changed =
                setOptions(table, size, medium, option(999_999_999, "L")).ok();
        assertThat(texts(changed.required("select_options"), "value")).containsExactly("M", "L");
        setOptions(table, size, option(taken, "x")).fails(400, "ERROR_SELECT_OPTION_DOES_NOT_BELONG_TO_FIELD");
        assertThat(table.row(2).requiredAt("/Size/value").asText()).isEqualTo("M");
    }

    @Test
    void aRowCanBeFormEncoded() {
        Table table = newTable();
        table.addField("Qty", "number");
        table.addField("Done", "boolean");
        table.addField("Tags", "multiple_select", "select_options", List.of(option(0, "a"), option(0, "b")));

        JsonNode row = sendForm(table, "POST", "", "Name=gr%C3%BCn+%26+#1;x&Qty=12&Done=True&Tags=a&Tags=b")
                .ok();
        assertThat(List.of(table.cell(1, "Name"), table.cell(1, "Qty"), table.cell(1, "Done")))
                .containsExactly("grün & #1;x", "12", "true");
        assertThat(texts(row.required("Tags"), "value")).containsExactly("a", "b");

        JsonNode changed = sendForm(table, "PATCH", "1/", "Qty=&Tags=b").ok();
        assertThat(changed.required("Qty").isNull()).isTrue();
        assertThat(texts(changed.required("Tags"), "value")).containsExactly("b");

        for (String bad : List.of("Name=50%", "Name=gr%FCn", "Name=%00", "Nme=x")) {
            sendForm(table, "POST", "", bad).fails(400, "ERROR_REQUEST_BODY_VALIDATION");
        }
        sendForm(table, "POST", "", "{\"Name\": \"x\"}").fails(415, "ERROR_UNSUPPORTED_MEDIA_TYPE");
        assertThat(table.count()).isEqualTo(1);
    }

    @Test
    void pageZeroIsTheFirst() {
        Api rows = newTable("bolt", "nut").rowsApi().withQuery("size", 1);

        assertThat(rows.withQuery("page", 0).get("").ok())
                .isEqualTo(rows.get("").ok());
        rows.withQuery("page", -1).get("").isRefused();
    }

    @Test
    void aTagWithAProxysSuffixStillMatches() {
        Api rows = newTable("bolt").rowsApi();
        Api conditional =
                rows.withHeader("If-Match", rows.get("1/").header("ETag").replaceFirst("\"$", "-gzip\""));

        conditional.patch("1/", object("Name", "nut")).ok();
        conditional.patch("1/", object("Name", "saw")).fails(412, "ERROR_ROW_CHANGED");
    }

    private static Map<String, Object> option(long id, String value) {
        return object("id", id, "value", value, "color", "blue");
    }

    private static List<Long> optionIds(Field field) {
        return texts(field.definition().required("select_options"), "id").stream()
                .map(Long::valueOf)
                .toList();
    }

    private static Reply setOptions(Table table, Field field, Object... options) {
        return table.user().api().patch("database/fields/" + field.id() + "/", object("select_options", options));
    }

    private static Reply sendForm(Table table, String method, String path, String body) {
        return table.rowsApi()
                .withHeader("Content-Type", "application/x-www-form-urlencoded")
                .send(method, path, body);
    }
}
