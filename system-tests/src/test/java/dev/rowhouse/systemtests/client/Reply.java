package dev.rowhouse.systemtests.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.function.Function;
import org.apache.http.HttpResponse;
import org.apache.http.util.EntityUtils;

/** An HTTP response, with the assertions that tests make of one. A failure shows the request and the body. */
public record Reply(String request, int status, Function<String, String> headers, String body) {

    static Reply of(String request, HttpResponse response) throws IOException {
        return new Reply(
                request,
                response.getStatusLine().getStatusCode(),
                name -> response.containsHeader(name)
                        ? response.getLastHeader(name).getValue()
                        : null,
                response.getEntity() == null ? "" : new String(EntityUtils.toByteArray(response.getEntity()), UTF_8));
    }

    /** Asserts 200, and returns the body. */
    public JsonNode ok() {
        return hasStatus(200).json();
    }

    public void noContent() {
        hasStatus(204);
    }

    /** Asserts the status and the error's code, and returns the body. */
    public JsonNode fails(int expectedStatus, String error) {
        assertThat(hasStatus(expectedStatus).json().path("error").asText())
                .as("%s", this)
                .isEqualTo(error);
        return json();
    }

    /** Asserts that the body was refused as invalid, and that the reply names these of its members. */
    public void isInvalid(String... members) {
        JsonNode detail = fails(400, "ERROR_REQUEST_BODY_VALIDATION").path("detail");
        assertThat(members).as("%s", this).allMatch(detail::has);
    }

    /** Asserts some 4xx with a code, for input where no one code is the right one. */
    public void isRefused() {
        assertThat(status).as("%s", this).isBetween(400, 499);
        assertThat(json().path("error").asText()).as("%s", this).isNotEmpty();
    }

    public Reply hasStatus(int expected) {
        assertThat(status).as("%s", this).isEqualTo(expected);
        return this;
    }

    public String header(String name) {
        return headers.apply(name);
    }

    public JsonNode json() {
        try {
            return Json.MAPPER.readTree(body);
        } catch (IOException notJson) {
            throw new AssertionError("Not JSON: " + this, notJson);
        }
    }

    @Override
    public String toString() {
        return request + " gave " + status + " " + body.substring(0, Math.min(body.length(), 1_000));
    }
}
