package dev.rowhouse.systemtests.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.UUID;

/** The benchmark's own user, and the unmeasured requests that it sets things up with. */
final class Account {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String email = "bench-" + UUID.randomUUID() + "@example.com";
    private final String password = UUID.randomUUID().toString();
    private final String url;
    private String authorization = "";

    private Account(String url) {
        this.url = url;
    }

    static Account signUp(String url) {
        Account account = new Account(url);
        account.post("/api/user/", Map.of("name", "Benchmark", "email", account.email, "password", account.password));
        account.signIn();
        return account;
    }

    /** Gets a new access token, as one does not last a whole run. */
    void signIn() {
        authorization = "";
        JsonNode tokens = post("/api/user/token-auth/", Map.of("email", email, "password", password));
        authorization = "JWT " + tokens.path("access_token").asText();
    }

    String authorization() {
        return authorization;
    }

    JsonNode get(String path) {
        return send(HttpRequest.newBuilder(URI.create(url + path)));
    }

    JsonNode post(String path, Object body) {
        return send("POST", path, body);
    }

    JsonNode patch(String path, Object body) {
        return send("PATCH", path, body);
    }

    private JsonNode send(String method, String path, Object body) {
        return send(HttpRequest.newBuilder(URI.create(url + path))
                .header("Content-Type", "application/json")
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofString(
                                JSON.valueToTree(body).toString())));
    }

    private JsonNode send(HttpRequest.Builder request) {
        if (!authorization.isEmpty()) {
            request.header("Authorization", authorization);
        }
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() != 200) {
            throw new IllegalStateException(response + ": " + response.body());
        }
        try {
            return JSON.readTree(response.body());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
