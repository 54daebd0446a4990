package dev.rowhouse.systemtests.gateway;

import static dev.rowhouse.systemtests.SharedInstallation.ALLOWED_ORIGIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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

    private Reply preflight(String origin) {
        return anonymous
                .withHeader("Origin", origin)
                .withHeader("Access-Control-Request-Method", "PATCH")
                .withHeader("Access-Control-Request-Headers", "authorization,content-type,clientsessionid")
                .send("OPTIONS", "user/undo/", null);
    }
}
