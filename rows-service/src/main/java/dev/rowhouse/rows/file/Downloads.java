package dev.rowhouse.rows.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.files.storage.FileLinks;
import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.platform.Async;
import dev.rowhouse.rows.file.location.Redaction;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.inject.Singleton;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Sends stored files to clients, so that a browser never runs one as part of the site. */
@Singleton
public record Downloads(FileStore store, Redactions redactions) {
    private static final int CHUNK_BYTES = 128 << 10;
    private static final String PDF = "application/pdf";

    /** The types that a browser shows without running anything. All others are sent as bytes to be saved. */
    private static final Pattern SHOWN =
            Pattern.compile("image/(png|jpeg|gif|webp|avif|bmp)|(audio|video)/[a-z0-9.-]+|text/plain|" + PDF);

    /** @param save whether even a file that a browser can show is to be saved */
    public Uni<Void> send(FileLinks.Link link, boolean save, HttpServerRequest request) {
        return send(link, save, request, size -> Async.item(Redaction.NONE));
    }

    /** The same, with nothing in it that says where a photo or a film was taken. */
    public Uni<Void> sendWithoutLocation(FileLinks.Link link, boolean save, HttpServerRequest request) {
        return send(link, save, request, size -> redactions.of(link.file(), size));
    }

    private Uni<Void> send(
            FileLinks.Link link, boolean save, HttpServerRequest request, Function<Long, Uni<Redaction>> redacting) {
        // It runs on if the client hangs up, as far as closing the file.
        return Async.uni(() -> Async.future(() -> store.size(link.file())
                .chain(size -> redacting.apply(size).chain(redaction -> send(link, save, size, redaction, request)))));
    }

    private Uni<Void> send(
            FileLinks.Link link, boolean save, long size, Redaction redaction, HttpServerRequest request) {
        HttpServerResponse response = request.response();
        Optional<ByteRange> part = ByteRange.of(request.getHeader("Range"), size);
        ByteRange range = part.orElse(new ByteRange(0, size));
        Runnable head = () -> {
            part.ifPresent(asked -> response.setStatusCode(asked.length() == 0 ? 416 : 206)
                    .putHeader(HttpHeaders.CONTENT_RANGE, asked.contentRange(size)));
            describe(link, save, response.putHeader(HttpHeaders.CONTENT_LENGTH, Long.toString(range.length())));
        };
        if (range.length() == 0 || request.method().equals(HttpMethod.HEAD)) {
            head.run();
            return Async.uni(response::end);
        }
        return Async.onWorker(() -> redaction.applyTo(store.open(link.file(), range.first()), range.first()))
                .invoke(head)
                .chain(content -> copy(content, range.length(), response));
    }

    private static void describe(FileLinks.Link link, boolean save, HttpServerResponse response) {
        boolean shown = SHOWN.matcher(link.type()).matches();
        String type = link.type().equals("text/plain") ? "text/plain; charset=utf-8" : link.type();
        String name = URLEncoder.encode(link.name(), UTF_8).replace("+", "%20").replace("*", "%2A");
        long seconds = Math.max(0, link.expires() - Instant.now().getEpochSecond());
        response.putHeader(HttpHeaders.CONTENT_TYPE, shown ? type : "application/octet-stream")
                .putHeader(
                        HttpHeaders.CONTENT_DISPOSITION,
                        (shown && !save ? "inline" : "attachment") + "; filename=\""
                                + link.name().replaceAll("[^\\w .()-]", "_") + "\"; filename*=UTF-8''" + name)
                .putHeader(HttpHeaders.ACCEPT_RANGES, "bytes")
                .putHeader(HttpHeaders.CACHE_CONTROL, "private, max-age=" + seconds)
                .putHeader("X-Content-Type-Options", "nosniff")
                // Browsers' PDF viewers and players do not work in a sandbox, and give a file no access to the site.
                .putHeader(
                        "Content-Security-Policy",
                        link.type().matches("(audio|video)/.*|" + PDF)
                                ? "script-src 'none'"
                                : "sandbox; default-src 'none'; img-src 'self'; style-src 'unsafe-inline'");
    }

    /** Holds no thread while the client is slow. After the head, a failure can only be told by hanging up. */
    private static Uni<Void> copy(InputStream content, long length, HttpServerResponse response) {
        return Async.uni(() -> Future.<Void>future(done -> pump(content, length, response, done)))
                .onFailure()
                .recoverWithUni(failure -> Async.item(response.reset()).replaceWithVoid())
                .eventually(() -> Async.onWorker(() -> {
                    content.close();
                    return content;
                }));
    }

    private static void pump(InputStream content, long left, HttpServerResponse response, Promise<Void> done) {
        int length = (int) Math.min(left, CHUNK_BYTES);
        Future<Buffer> chunk = Async.context().executeBlocking(() -> read(content, length), false);
        if (length == left) {
            chunk.compose(response::end).onComplete(done);
        } else {
            chunk.compose(response::write)
                    .onFailure(done::fail)
                    .onSuccess(sent -> pump(content, left - length, response, done));
        }
    }

    private static Buffer read(InputStream content, int length) throws IOException {
        byte[] bytes = new byte[length];
        if (content.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return Buffer.buffer(bytes);
    }
}
