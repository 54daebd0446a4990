package dev.rowhouse.gateway.web;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import jakarta.inject.Singleton;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;

/** The built client, from the classpath folder {@code web}. It is about 2 MB, so what was read once is kept. */
@Singleton
final class WebFiles {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "woff2", "font/woff2");

    record File(String type, Buffer plain, Buffer gzipped) {}

    private final Map<String, File> kept = new ConcurrentHashMap<>();
    private final Vertx vertx;

    WebFiles(Vertx vertx) {
        this.vertx = vertx;
    }

    /** @param name a path below the folder, which the caller has checked */
    Future<Optional<File>> find(String name) {
        File file = kept.get(name);
        return file == null
                ? vertx.executeBlocking(() -> read(name), false)
                : Future.succeededFuture(Optional.of(file));
    }

    private Optional<File> read(String name) throws IOException {
        try (InputStream stream = WebFiles.class.getResourceAsStream("/web" + name)) {
            if (stream == null) {
                return Optional.empty();
            }
            byte[] content = stream.readAllBytes();
            String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
            File file = new File(type, Buffer.buffer(content), gzip(content));
            kept.put(name, file);
            return Optional.of(file);
        }
    }

    private static Buffer gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write(content);
        }
        return Buffer.buffer(packed.toByteArray());
    }
}
