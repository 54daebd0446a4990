package dev.rowhouse.systemtests.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.RestAssured;
import io.restassured.config.HttpClientConfig;
import io.restassured.config.RestAssuredConfig;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A base URL with the headers and query parameters that each request carries. It is immutable, so threads can share it.
 * Paths are appended to the base as they are. A body is sent as JSON, except that a string is sent untouched.
 */
public record Api(String base, Map<String, String> headers, Map<String, String> query) {
    private static final int TIMEOUT_MILLIS = 60_000;

    public static Api of(String url) {
        return new Api(url, Map.of(), Map.of());
    }

    public Api at(String path) {
        return new Api(base + path, headers, query);
    }

    public Api withHeader(String name, String value) {
        return new Api(base, with(headers, name, value), query);
    }

    public Api withQuery(String name, Object value) {
        return new Api(base, headers, with(query, name, value.toString()));
    }

    public Api withToken(String accessToken) {
        return withHeader("Authorization", "JWT " + accessToken);
    }

    public Reply get(String path) {
        return send("GET", path, null);
    }

    public Reply post(String path, Object body) {
        return send("POST", path, body);
    }

    public Reply patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, null);
    }

    // rest-assured takes only this old client, and would leave the connection of one that it made itself open.
    @SuppressWarnings("deprecation")
    public Reply send(String method, String path, Object body) {
        try (var client = new org.apache.http.impl.client.DefaultHttpClient()) {
            HttpClientConfig http = HttpClientConfig.httpClientConfig()
                    .httpClientFactory(() -> client)
                    .setParam("http.socket.timeout", TIMEOUT_MILLIS);
            Response response = request(body)
                    .config(RestAssuredConfig.config().httpClient(http))
                    .request(method, base + path);
            String text = new String(response.asByteArray(), UTF_8);
            return new Reply(method + " " + base + path, response.statusCode(), response::header, text);
        }
    }

    private RequestSpecification request(Object body) {
        RequestSpecification request = RestAssured.given().headers(headers).queryParams(query);
        if (body == null) {
            return request;
        }
        String json = body instanceof String text
                ? text
                : Json.MAPPER.valueToTree(body).toString();
        return request.contentType("application/json").body(json.getBytes(UTF_8));
    }

    private static Map<String, String> with(Map<String, String> entries, String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(entries);
        more.put(name, value);
        return more;
    }
}
