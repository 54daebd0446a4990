package dev.rowhouse.systemtests.badinput;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be done is a 4xx with a code, never a 500. */
class BadInputTest extends SystemTest {
    private static final String WITH_NUL = "a\0b";

    private Table table;
    private Api api;

    @BeforeEach
    void createTable() {
        table = newTable("one");
        api = table.user().api();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"name\": ", "not json", "{} {}", "[]", "7", "null"})
    void aBodyThatIsNotOneJsonObjectIsInvalid(String body) {
        Stream.of(
                        anonymous.post("user/", body),
                        anonymous.post("user/token-auth/", body),
                        api.post("workspaces/", body),
                        api.post(table.workspace().databasesPath(), body),
                        api.post(table.database().tablesPath(), body),
                        api.post(table.fieldsPath(), body),
                        api.post(table.rowsPath(), body),
                        api.patch(table.rowsPath() + "1/", body),
                        api.post(table.rowsPath() + "batch/", body),
                        api.patch("trash/restore/", body),
                        api.patch("user/undo/", body))
                .forEach(Reply::isInvalid);
    }

    @Test
    void deepNestingIsInvalid() {
        table.rowsApi()
                .post("", "{\"Name\": " + "[".repeat(50_000) + "]".repeat(50_000) + "}")
                .isInvalid();
    }

    @Test
    void aMemberOfTheWrongTypeIsNamed() {
        api.post("workspaces/", object("name", List.of("a"))).isInvalid("name");
        api.post("workspaces/order/", object("workspaces", "first")).isInvalid("workspaces");
        api.post(table.database().tablesPath(), object("name", "T", "data", "rows"))
                .isInvalid("data");
        api.post(table.fieldsPath(), object("name", "N", "type", "number", "number_decimal_places", "two"))
                .isInvalid("number_decimal_places");
        api.post(table.rowsPath() + "batch/", object("items", List.of(7))).isInvalid("items");
        api.post(table.rowsPath() + "batch-delete/", object("items", List.of("first")))
                .isInvalid("items");
        api.patch("trash/restore/", object("trash_item_type", "table", "trash_item_id", "first"))
                .isInvalid("trash_item_id");
        api.patch("user/undo/", object("scopes", "all")).isInvalid("scopes");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            text    | ["a"]; {"a": 1}
            number  | "many"; "NaN"; "Infinity"; 1e400; "1e999999999"; -1; 1.5; true
            boolean | "perhaps"; []
            date    | "2023-02-29"; "20024-01-01"; "0000-01-01"; "infinity"; 7
            """)
    void aValueThatTheFieldCannotHoldIsNamed(String type, String values) {
        table.addField("Value", type);

        for (String value : values.split("; ")) {
            table.rowsApi().post("", "{\"Value\": " + value + "}").isInvalid("Value");
            table.rowsApi().patch("1/", "{\"Value\": " + value + "}").isInvalid("Value");
        }
        assertThat(table.count()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "2147483648", "9223372036854775807", "99999999999999999999999", "abc"})
    void anIdThatNothingCanHaveIsNotFound(String id) {
        Stream.of(
                        "applications/",
                        "applications/workspace/",
                        "database/tables/",
                        "database/fields/",
                        "database/rows/table/",
                        table.rowsPath(),
                        "trash/workspace/")
                .forEach(path -> api.get(path + id + "/").hasStatus(404).isRefused());
        api.delete("workspaces/" + id + "/").hasStatus(404).isRefused();
    }

    @Test
    void aHugeIdInABodyOrAQueryIsRefused() {
        BigDecimal huge = new BigDecimal("99999999999999999999999");

        table.rowsApi().post("batch-delete/", object("items", List.of(huge))).isRefused();
        table.rowsApi()
                .patch("batch/", object("items", List.of(object("id", huge))))
                .isRefused();
        table.rowsApi().withQuery("before", huge).post("", object()).isRefused();
        api.patch("trash/restore/", object("trash_item_type", "table", "trash_item_id", huge))
                .isRefused();
    }

    @ParameterizedTest
    @CsvSource({"page, -1", "page, first", "page, 99999999999999999999", "size, -1", "size, many"})
    void nonsensicalPagingIsRefused(String parameter, String value) {
        table.rowsApi().withQuery(parameter, value).get("").isRefused();
    }

    @Test
    void aNulCharacterIsRefusedWhereverItIs() {
        Stream.of(
                        anonymous.post(
                                "user/",
                                object(
                                        "name",
                                        WITH_NUL,
                                        "email",
                                        "nul-" + table.user().email(),
                                        "password",
                                        User.PASSWORD)),
                        api.post("workspaces/", object("name", WITH_NUL)),
                        api.post(table.workspace().databasesPath(), object("name", WITH_NUL, "type", "database")),
                        api.post(table.database().tablesPath(), object("name", WITH_NUL)),
                        api.post(
                                table.database().tablesPath(), object("name", "T", "data", List.of(List.of(WITH_NUL)))),
                        api.post(table.fieldsPath(), object("name", WITH_NUL, "type", "text")),
                        api.post(table.fieldsPath(), object("name", "F", "type", "text", "text_default", WITH_NUL)),
                        table.rowsApi().post("", object("Name", WITH_NUL)),
                        table.rowsApi().patch("1/", object("Name", WITH_NUL)),
                        table.rowsApi().post("batch/", object("items", List.of(object("Name", WITH_NUL)))))
                .forEach(reply -> reply.hasStatus(400).isRefused());
        anonymous
                .post("user/token-auth/", object("email", WITH_NUL, "password", WITH_NUL))
                .isRefused();
    }

    @Test
    void aBatchHoldsAThousandRowsAtMost() {
        table.rowsApi()
                .post("batch/", object("items", Collections.nCopies(1_001, object())))
                .isInvalid("items");

        assertThat(table.createRows(Collections.nCopies(1_000, object()))).hasSize(1_000);
    }
}
