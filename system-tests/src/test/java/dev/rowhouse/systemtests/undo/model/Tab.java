package dev.rowhouse.systemtests.undo.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.UUID;

/** One tab's requests over a connection that stays open. A long run sends too many for {@link Api}. */
final class Tab {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Api api;

    Tab(User user) {
        this.api = user.api();
    }

    JsonNode get(String path) {
        return send("GET", path, null, null).ok();
    }

    /** A body of bytes is multipart, as {@link Uploads#body} gives it. */
    Reply send(String method, String path, Object body, UUID group) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(api.base() + path))
                .timeout(Installation.PATIENCE)
                .header("Content-Type", body instanceof byte[] ? Uploads.CONTENT_TYPE : "application/json")
                .method(method, publisher(body));
        api.headers().forEach(request::header);
        if (group != null) {
            request.header("ClientUndoRedoActionGroupId", group.toString());
        }
        HttpResponse<String> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(method + " " + path, response.statusCode(), name -> null, response.body());
    }

    private static HttpRequest.BodyPublisher publisher(Object body) {
        if (body instanceof byte[] bytes) {
            return HttpRequest.BodyPublishers.ofByteArray(bytes);
        }
        return body == null
                ? HttpRequest.BodyPublishers.noBody()
                : HttpRequest.BodyPublishers.ofString(Json.write(body));
    }
}
