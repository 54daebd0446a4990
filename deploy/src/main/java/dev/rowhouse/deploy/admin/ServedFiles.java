package dev.rowhouse.deploy.admin;

import dev.rowhouse.deploy.backup.TenantFiles;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.Optional;

/** A tenant's files as rows-service serves them, whether from its disk or from S3. */
record ServedFiles(JsonHttp rows, Map<String, String> credentials) implements TenantFiles {
    private static final String ROUTE = "/internal/operator/files/";

    @Override
    public Optional<Content> read(String key) throws IOException {
        HttpResponse<InputStream> reply = rows.stream("GET", ROUTE + key, credentials, BodyPublishers.noBody());
        if (reply.statusCode() == 200) {
            return Optional.of(new Content(
                    reply.headers().firstValueAsLong("Content-Length").orElseThrow(), reply.body()));
        }
        JsonHttp.Reply refusal = JsonHttp.Reply.of(reply);
        if (!refusal.body().path("error").asText().equals("ERROR_FILE_DOES_NOT_EXIST")) {
            refusal.orThrow();
        }
        return Optional.empty();
    }

    @Override
    public void write(String key, InputStream bytes) throws IOException {
        JsonHttp.Reply.of(rows.stream("PUT", ROUTE + key, credentials, BodyPublishers.ofInputStream(() -> bytes)))
                .orThrow();
    }
}
