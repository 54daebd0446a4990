package dev.rowhouse.deploy.admin;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.rowhouse.deploy.error.LaunchException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Exchanges JSON with one of the installation's processes. */
final class JsonHttp {
    private static final ObjectMapper JSON =
            new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);
    private static final Duration TIMEOUT = Duration.ofMinutes(10);
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String name;
    private final String url;
    private final String tenant;

    JsonHttp(String name, String url, String tenant) {
        this.name = name;
        this.url = url;
        this.tenant = tenant;
    }

    record Reply(int status, JsonNode body) {
        static Reply of(HttpResponse<InputStream> response) throws IOException {
            try (InputStream body = response.body()) {
                return new Reply(response.statusCode(), JSON.readTree(body.readAllBytes()));
            }
        }

        JsonNode orThrow() {
            if (status >= 300) {
                JsonNode detail = body.path("detail");
                throw new LaunchException(detail.isTextual() ? detail.asText() : "Rowhouse refused: " + body);
            }
            return body;
        }
    }

    Reply send(String method, String path, Map<String, String> headers, @Nullable Object body) {
        HttpRequest.BodyPublisher json = body == null
                ? BodyPublishers.noBody()
                : BodyPublishers.ofString(JSON.valueToTree(body).toString());
        try {
            return Reply.of(stream(method, path, headers, json));
        } catch (IOException failure) {
            throw notAnswering(failure);
        }
    }

    /** For bodies of any size. */
    HttpResponse<InputStream> stream(
            String method, String path, Map<String, String> headers, HttpRequest.BodyPublisher body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .method(method, body)
                .header("Content-Type", "application/json")
                .header("X-Tenant", tenant)
                .timeout(TIMEOUT);
        headers.forEach(request::header);
        try {
            return CLIENT.send(request.build(), BodyHandlers.ofInputStream());
        } catch (IOException failure) {
            throw notAnswering(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new LaunchException("Interrupted.", interrupted);
        }
    }

    private LaunchException notAnswering(IOException failure) {
        return new LaunchException(name + " is not answering; see ./rowhouse status.", failure);
    }
}
