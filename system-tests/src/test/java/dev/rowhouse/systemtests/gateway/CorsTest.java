package dev.rowhouse.systemtests.gateway;

import static dev.rowhouse.systemtests.SharedInstallation.ALLOWED_ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CorsTest extends SystemTest {
    private static final String ALLOW_ORIGIN = "Access-Control-Allow-Origin";

    @Test
    void aListedOriginPassesThePreflight() {
        Reply reply = preflight(ALLOWED_ORIGIN);

        assertThat(reply.status()).isIn(200, 204);
        assertThat(reply.header(ALLOW_ORIGIN)).isEqualTo(ALLOWED_ORIGIN);
        assertThat(reply.header("Access-Control-Allow-Methods")).contains("PATCH");
        assertThat(reply.header("Access-Control-Allow-Headers"))
                .containsIgnoringCase("Authorization")
                .containsIgnoringCase("ClientSessionId");
    }

    @Test
    void aListedOriginMayReadRepliesAndErrors() {
        Reply reply = signUp("Ada").api().withHeader("Origin", ALLOWED_ORIGIN).get("workspaces/");
        Reply error = anonymous.withHeader("Origin", ALLOWED_ORIGIN).get("workspaces/");

        assertThat(reply.hasStatus(200).header(ALLOW_ORIGIN)).isEqualTo(ALLOWED_ORIGIN);
        assertThat(reply.header("Access-Control-Expose-Headers")).contains("ETag");
        assertThat(error.hasStatus(401).header(ALLOW_ORIGIN)).isEqualTo(ALLOWED_ORIGIN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"https://other.example", ALLOWED_ORIGIN + ".other.example"})
    void anyOtherOriginIsNotAllowed(String origin) {
        assertThat(preflight(origin).header(ALLOW_ORIGIN)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "PATCH, database/rows/table/1/2/, true",
        "POST, user-files/upload-file/, true",
        "GET, database/fields/table/1/, true",
        "POST, database/fields/table/1/, false",
        "GET, database/rows/table/1/2/history/, false",
        "GET, database/tokens/, false",
        "POST, user/, false",
        "POST, user/token-auth/, false",
        "GET, settings/, false"
    })
    void everyOriginMayUseWhatAnApiTokenCanAndNothingElse(String method, String path, boolean allowed) {
        String origin = "https://other.example";
        Reply reply = anonymous.withHeader("Origin", origin).send(method, path, null);

        assertThat(preflight(origin, method, path).header(ALLOW_ORIGIN)).isEqualTo(allowed ? origin : null);
        assertThat(reply.header(ALLOW_ORIGIN)).isEqualTo(allowed ? origin : null);
    }

    private Reply preflight(String origin) {
        return preflight(origin, "PATCH", "user/undo/");
    }

    private Reply preflight(String origin, String method, String path) {
        return anonymous
                .withHeader("Origin", origin)
                .withHeader("Access-Control-Request-Method", method)
                .withHeader("Access-Control-Request-Headers", "authorization,content-type,clientsessionid")
                .send("OPTIONS", path, null);
    }
}
