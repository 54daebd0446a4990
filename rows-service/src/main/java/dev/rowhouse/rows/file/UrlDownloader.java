package dev.rowhouse.rows.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.files.upload.BodyStream;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.load.UploadLimit;
import dev.rowhouse.platform.outbound.AddressGuard;
import dev.rowhouse.platform.outbound.WebAddress;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.PoolOptions;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;

/** Downloads a user's URL. Every connection, after a redirect too, goes to an address that the guard has checked. */
@Singleton
final class UrlDownloader {
    private static final int REDIRECTS = 5;
    private static final Set<Integer> REDIRECTING = Set.of(301, 302, 303, 307, 308);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final int SILENCE_SECONDS = 30;
    private static final Duration TIME_LIMIT = Duration.ofMinutes(10);

    private final Vertx vertx;
    private final HttpClient http;
    private final AddressGuard guard;
    private final long mostBytes;

    UrlDownloader(Vertx vertx, AddressGuard guard, UploadLimit limit) {
        this.vertx = vertx;
        this.http = vertx.createHttpClient(
                new HttpClientOptions()
                        .setKeepAlive(false)
                        .setIdleTimeout(SILENCE_SECONDS)
                        .setMaxChunkSize(1 << 16)
                        .setMaxHeaderSize(1 << 16),
                new PoolOptions().setHttp1MaxSize(64));
        this.guard = guard;
        this.mostBytes = limit.bytes();
    }

    /** People paste addresses with spaces in them, and servers redirect to such. */
    static WebAddress parse(String url) {
        return WebAddress.parse(url.replace(" ", "%20").replace("|", "%7C"), Limits.URL_LENGTH);
    }

    /** Appends the content to the file, and gives a name for it. */
    Uni<String> fetch(WebAddress address, Path file) {
        return fetch(address, file, REDIRECTS, Instant.now().plus(TIME_LIMIT))
                .onFailure(
                        failure -> !(failure instanceof RowhouseException || failure instanceof UncheckedIOException))
                .transform(failure -> unreachable(requireNonNullElse(failure.getMessage(), "the connection failed")));
    }

    private Uni<String> fetch(WebAddress address, Path file, int redirects, Instant deadline) {
        return guard.resolve(address.url().getHost())
                .chain(checked -> Async.uni(() -> http.request(address.requestTo(checked)
                        .setHeaders(address.headers()
                                .set(HttpHeaders.ACCEPT, "*/*")
                                .set(HttpHeaders.ACCEPT_ENCODING, "identity"))
                        .setConnectTimeout(CONNECT_TIMEOUT.toMillis()))))
                .chain(request -> exchange(request, file, deadline))
                .chain(response -> REDIRECTING.contains(response.statusCode())
                        ? fetch(next(address, response, redirects), file, redirects - 1, deadline)
                        : Async.item(nameOf(address, response)));
    }

    /** The connection is closed afterwards, whatever happens. */
    private Uni<HttpClientResponse> exchange(HttpClientRequest request, Path file, Instant deadline) {
        request.exceptionHandler(reported -> {});
        long timer = vertx.setTimer(
                Math.max(1, Duration.between(Instant.now(), deadline).toMillis()),
                late -> request.connection().close());
        return Async.uni(() -> request.send()
                        .compose(response ->
                                Async.future(() -> save(response, file)).map(response)))
                .eventually(() -> {
                    vertx.cancelTimer(timer);
                    request.connection().close();
                });
    }

    private Uni<Void> save(HttpClientResponse response, Path file) {
        response.exceptionHandler(closedUnread -> {});
        if (REDIRECTING.contains(response.statusCode())) {
            return Async.done();
        }
        if (response.statusCode() / 100 != 2) {
            throw unreachable("its server answered with the status " + response.statusCode());
        }
        String length = requireNonNullElse(response.getHeader(HttpHeaders.CONTENT_LENGTH), "");
        checkSize(length.matches("[0-9]{1,18}") ? Long.parseLong(length) : 0);
        return BodyStream.drain(response, bytes -> append(bytes, file));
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

    private static WebAddress next(WebAddress from, HttpClientResponse response, int redirects) {
        if (redirects == 0) {
            throw unreachable("it redirects more than " + REDIRECTS + " times");
        }
        try {
            return parse(
                    new URL(from.url(), requireNonNullElse(response.getHeader(HttpHeaders.LOCATION), "")).toString());
        } catch (MalformedURLException | InvalidValueException elsewhere) {
            throw unreachable("it redirects to something that is not an http or https URL");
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
