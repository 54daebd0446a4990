package dev.rowhouse.rows.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.files.upload.BodyStream;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.load.UploadLimit;
import dev.rowhouse.platform.outbound.GuardedHttpClient;
import dev.rowhouse.platform.outbound.OutboundRequest;
import dev.rowhouse.platform.outbound.WebAddress;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;

/** Downloads a user's URL. */
@Singleton
final class UrlDownloader {
    private static final GuardedHttpClient.Rules RULES =
            new GuardedHttpClient.Rules(Duration.ofMinutes(10), Set.of(301, 302, 303, 307, 308), true);
    private static final Map<String, String> HEADERS =
            Map.of("Accept", "*/*", "Accept-Encoding", "identity", "Connection", "close");

    private final GuardedHttpClient http;
    private final long mostBytes;

    UrlDownloader(GuardedHttpClient http, UploadLimit limit) {
        this.http = http;
        this.mostBytes = limit.bytes();
    }

    /** Appends the content to the file, and gives a name for it. */
    Uni<String> download(WebAddress address, Path file) {
        OutboundRequest request = new OutboundRequest("GET", address, Map.of(), HEADERS, null);
        return http.send(request, RULES, answer -> Async.future(() -> save(answer, file)))
                .onFailure(
                        failure -> !(failure instanceof RowhouseException || failure instanceof UncheckedIOException))
                .transform(failure -> unreachable(
                        failure instanceof TimeoutException
                                ? "it took too long"
                                : requireNonNullElse(failure.getMessage(), "the connection failed")));
    }

    private Uni<String> save(GuardedHttpClient.Answer answer, Path file) {
        HttpClientResponse response = answer.response();
        if (answer.notFollowed() != null) {
            throw unreachable(answer.notFollowed().replaceFirst("^It", "it"));
        }
        if (response.statusCode() / 100 != 2) {
            throw unreachable("its server answered with the status " + response.statusCode());
        }
        String length = requireNonNullElse(response.getHeader(HttpHeaders.CONTENT_LENGTH), "");
        checkSize(length.matches("[0-9]{1,18}") ? Long.parseLong(length) : 0);
        return BodyStream.drain(response, bytes -> append(bytes, file))
                .map(saved -> nameOf(answer.address(), response));
    }

    private void append(byte[] bytes, Path file) {
        try {
            checkSize(Files.size(file) + bytes.length);
            Files.write(file, bytes, StandardOpenOption.APPEND);
        } catch (IOException ourOwnDisk) {
            throw new UncheckedIOException(ourOwnDisk);
        }
    }

    private void checkSize(long bytes) {
        if (bytes > mostBytes) {
            throw UploadLimit.exceeded(mostBytes);
        }
    }

    /** The name that the server suggests, or the end of the path. */
    private static String nameOf(WebAddress address, HttpClientResponse response) {
        String disposition = requireNonNullElse(response.getHeader(HttpHeaders.CONTENT_DISPOSITION), "");
        String path =
                URLDecoder.decode(address.url().getPath().replaceFirst("/$", "").replace("+", "%2B"), UTF_8);
        try {
            return requireNonNullElse(
                    HeaderUtil.extractQuotedValueFromHeaderWithEncoding(disposition, "filename"), path);
        } catch (RuntimeException malformed) {
            return path;
        }
    }

    private static RowhouseException unreachable(String cause) {
        return ErrorCode.ERROR_FILE_URL_COULD_NOT_BE_REACHED.because(
                "The URL could not be downloaded: " + cause.replaceFirst("\\.$", "") + ".");
    }
}
