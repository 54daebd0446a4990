package dev.rowhouse.systemtests.limits;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.RawHttp;
import dev.rowhouse.systemtests.client.Reply;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class RequestLimitsTest extends LimitTest {
    @Test
    void bodies() {
        Api rows = table.rowsApi();
        endsAt(
                16 << 20,
                new Refusal(413, "ERROR_REQUEST_BODY_TOO_LARGE"),
                bytes -> rows.post("", "{" + " ".repeat(bytes - 2) + "}"));
        // A row's "order" is passed over, whatever it holds.
        endsAt(
                64,
                INVALID,
                depth -> rows.post("", "{\"order\": " + "[".repeat(depth - 1) + "]".repeat(depth - 1) + "}"));
        endsAt(1_000_000, INVALID, tokens -> rows.post("", "{\"order\": [" + "0,".repeat(tokens - 6) + "0]}"));
    }

    @Test
    void theRequestLineAndHeaders() {
        String start = "GET /api/workspaces/?x=";
        String longest = start + text((64 << 10) - start.length() - " HTTP/1.1".length());
        List<String> signedIn = List.of("Authorization: JWT " + table.user().accessToken());
        RawHttp.send(rowhouse.port(), longest, signedIn, new byte[0]).ok();
        RawHttp.send(rowhouse.port(), longest + "x", signedIn, new byte[0]).hasStatus(414);

        int others = ("Host: 127.0.0.1:" + rowhouse.port()).length()
                + signedIn.get(0).length()
                + "X: ".length();
        IntFunction<Reply> withHeaders = bytes -> RawHttp.send(
                rowhouse.port(), start, List.of(signedIn.get(0), "X: " + text(bytes - others)), new byte[0]);
        withHeaders.apply(64 << 10).ok();
        withHeaders.apply((64 << 10) + 1).hasStatus(431);

        endsAt(
                256,
                new Refusal(400, "ERROR_INVALID_HEADER"),
                length -> api.withHeader("ClientSessionId", text(length))
                        .patch("user/undo/", object("scopes", object())));
    }

    @Test
    void pagesAndBatches() {
        Api rows = table.rowsApi();
        endsAt(1_000, INVALID, size -> rows.post("batch/", object("items", nCopies(size, object()))));
        endsAt(
                1_000,
                new Refusal(400, "ERROR_PAGE_SIZE_LIMIT"),
                size -> rows.withQuery("size", size).get(""));
        assertThat(rows.get("").ok().required("results")).hasSize(100);
        endsAt(
                1_000,
                INVALID,
                size -> rows.patch("batch/", object("items", numbered(size, number -> object("id", number + 1)))));
        endsAt(
                1_000,
                INVALID,
                size -> rows.post(
                        "upsert/",
                        object(
                                "match",
                                List.of("Name"),
                                "items",
                                numbered(size, number -> object("Name", "n" + number)))));
        endsAt(
                1_000,
                INVALID,
                size -> rows.post("batch-delete/", object("items", numbered(size, number -> number + 1))));
    }

    /** Each row's order counts too, so the limit is met to within a kibibyte. */
    @Test
    void theCellsOfAPageTogether() {
        insertRows(31, "repeat('x', 1 << 20)");

        table.updateRow(1, "Name", text((1 << 20) - 1_024));
        table.rowsApi().get("").hasStatus(200);
        table.updateRow(1, "Name", text((1 << 20) + 1));
        table.rowsApi().get("").fails(400, "ERROR_TOO_MUCH_ROW_DATA");
    }

    @Test
    void problemsInOneRefusal() {
        for (int problems : List.of(100, 101)) {
            JsonNode refusal = table.rowsApi()
                    .post("batch/", object("items", nCopies(problems, object("Name", true))))
                    .fails(400, INVALID.error());
            assertThat(refusal.requiredAt("/detail/items")).hasSize(100);
        }
    }
}
