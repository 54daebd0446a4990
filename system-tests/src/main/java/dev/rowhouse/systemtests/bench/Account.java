package dev.rowhouse.systemtests.bench;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/** The benchmark's own user, and the unmeasured requests that it sets things up with. */
public final class Account {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration RENEWED_AFTER = Duration.ofMinutes(5);

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String email = "bench-" + UUID.randomUUID() + "@example.com";
    private final String password = UUID.randomUUID().toString();
    private final String url;
    private volatile String authorization = "";
    private volatile Instant signedIn = Instant.now();

    private Account(String url) {
        this.url = url;
    }

    public static Account signUp(String url) {
        Account account = new Account(url);
        account.post("/api/user/", Map.of("name", "Benchmark", "email", account.email, "password", account.password));
        account.signIn();
        return account;
    }

    /** Gets a new access token, as one does not last a whole run. */
    public void signIn() {
        signedIn = Instant.now();
        JsonNode tokens = new Account(url).post("/api/user/token-auth/", Map.of("email", email, "password", password));
        authorization = "JWT " + tokens.path("access_token").asText();
    }

    /** Starts a job, and gives it once it has finished. */
    JsonNode runJob(String path, Object body) {
        return awaitJob(post(path, body));
    }

    /** Sends the file as the part {@code file}. */
    JsonNode upload(String path, Path file) {
        String boundary = UUID.randomUUID().toString();
        String head = "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                .formatted(boundary, file.getFileName());
        try {
            return send(HttpRequest.newBuilder(URI.create(url + path))
                    .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                    .POST(HttpRequest.BodyPublishers.concat(
                            HttpRequest.BodyPublishers.ofString(head),
                            HttpRequest.BodyPublishers.ofFile(file),
                            HttpRequest.BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"))));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The longer it runs, the less often it is asked. */
    JsonNode awaitJob(JsonNode started) {
        String job = "/api/jobs/" + started.required("id") + "/";
        JsonNode ended = await().atMost(Duration.ofHours(2))
                .pollDelay(Duration.ZERO)
                .pollInterval((count, previous) -> Duration.ofMillis(Math.min(20L + count, 250)))
                .until(
                        () -> get(job),
                        reply -> !reply.required("state").asText().matches("pending|started"));
        if (!ended.required("state").asText().equals("finished")) {
            throw new IllegalStateException("A job did not finish: " + ended);
        }
        return ended;
    }

    void delete(String path) {
        send(HttpRequest.newBuilder(URI.create(url + path)).DELETE());
    }

    public String authorization() {
        return authorization;
    }

    public JsonNode get(String path) {
        return send(HttpRequest.newBuilder(URI.create(url + path)));
    }

    public JsonNode post(String path, Object body) {
        return send("POST", path, body);
    }

    public JsonNode patch(String path, Object body) {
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
            if (Instant.now().isAfter(signedIn.plus(RENEWED_AFTER))) {
                signIn();
            }
            request.header("Authorization", authorization);
        }
        HttpResponse<String> response = http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(response + ": " + response.body());
        }
        try {
            return JSON.readTree(response.body());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
