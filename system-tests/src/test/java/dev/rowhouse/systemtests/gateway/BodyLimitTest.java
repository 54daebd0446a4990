package dev.rowhouse.systemtests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.RawHttp;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BodyLimitTest extends SystemTest {
    private static final int LIMIT = 16 << 20;

    private Table table;

    @BeforeEach
    void createTable() {
        table = newTable();
        table.addField("Notes", "long_text");
    }

    @Test
    void aLargeBodyUnderTheLimitPasses() {
        String notes = "é".repeat(1_000_000);

        long row = table.createRow("Notes", notes);

        assertThat(table.cell(row, "Notes").equals(notes))
                .as("the notes came back whole")
                .isTrue();
    }

    @Test
    void aDeclaredLengthAboveTheLimitIsRefused() {
        String body = oversizedRow();

        assertRefused("Content-Length: " + body.length(), body);
    }

    @Test
    void aChunkedBodyAboveTheLimitIsRefused() {
        String body = oversizedRow();

        assertRefused(
                "Transfer-Encoding: chunked", Integer.toHexString(body.length()) + "\r\n" + body + "\r\n0\r\n\r\n");
    }

    private static String oversizedRow() {
        return "{\"Notes\": \"" + "x".repeat(LIMIT) + "\"}";
    }

    private void assertRefused(String framing, String body) {
        List<String> headers =
                List.of("Authorization: JWT " + table.user().accessToken(), "Content-Type: application/json", framing);

        RawHttp.send(rowhouse.port(), "POST /api/" + table.rowsPath(), headers, body.getBytes(UTF_8))
                .fails(413, "ERROR_REQUEST_BODY_TOO_LARGE");

        assertThat(table.count()).isZero();
    }
}
