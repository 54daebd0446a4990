package dev.rowhouse.files.upload;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.files.storage.Scratch;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.load.UploadLimit;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpClosedException;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Receives multipart uploads. The body is read only when asked for, so a route checks permission first. */
@Singleton
public record Uploads(Scratch scratch, UploadLimit limit) {
    private static final Pattern MULTIPART =
            Pattern.compile("(?i)multipart/form-data\\s*;(?:.*;)?\\s*boundary=\"?([^\";]{1,200})\"?\\s*(?:;.*)?");

    /** Lends the work the request's file, which is deleted afterwards. The route must take no body parameter. */
    public <T> Uni<T> receive(HttpServerRequest request, Function<Upload, Uni<T>> work) {
        return receive(request, limit.bytes(), work);
    }

    public <T> Uni<T> receive(HttpServerRequest request, long mostBytes, Function<Upload, Uni<T>> work) {
        Matcher type = MULTIPART.matcher(requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_TYPE), ""));
        if (!type.matches()) {
            return Async.failure(noFile());
        }
        return scratch.with(file -> Async.onWorker(() -> new MultipartReader(type.group(1), file, mostBytes))
                .chain(reader -> read(request, reader))
                .chain(work::apply));
    }

    /** How large the request's file is at least, going by the length that the client stated. */
    public static long leastBytes(HttpServerRequest request) {
        String stated = request.getHeader(Headers.UPLOAD_LENGTH);
        return Math.max(1, stated == null ? 0 : Long.parseLong(stated) - UploadLimit.OTHER_BYTES);
    }

    static RowhouseException noFile() {
        return ErrorCode.ERROR_INVALID_FILE.because(
                "Send a whole multipart/form-data body, with the file and its name in the part \"file\".");
    }

    private static Uni<Upload> read(HttpServerRequest request, MultipartReader reader) {
        // A request that was cut off while it waited would never report its end.
        Uni<Void> body =
                request.isEnded() || request.response().closed() ? Async.done() : BodyStream.drain(request, reader);
        return body.onFailure(HttpClosedException.class)
                .transform(cutOff -> noFile())
                .eventually(() -> Async.onWorker(() -> {
                    reader.close();
                    return reader;
                }))
                .map(ended -> reader.upload());
    }
}
