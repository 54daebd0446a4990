package dev.rowhouse.actions.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.outbound.AddressGuard;
import dev.rowhouse.platform.outbound.GuardedHttpClient;
import io.vertx.core.Vertx;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a receiver of its own, on loopback. */
class WebhookClientTest {
    private static final String PASSWORD = "only for this test";
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final Vertx vertx = Vertx.vertx();
    private final List<String> received = new CopyOnWriteArrayList<>();
    private final List<String> contents = new CopyOnWriteArrayList<>();
    private final List<HttpServer> receivers = new ArrayList<>();

    @AfterEach
    void stop() {
        receivers.forEach(receiver -> receiver.stop(0));
        vertx.close().toCompletionStage().toCompletableFuture().join();
        System.clearProperty("javax.net.ssl.trustStore");
        System.clearProperty("javax.net.ssl.trustStorePassword");
    }

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "[::ffff:127.0.0.1]"})
    void loopbackIsRefusedUnlessTheOperatorAllowsIt(String host) throws IOException {
        String url = "http://" + host + ":" + start(HttpServer.create(LOOPBACK, 0)) + "/hook";

        assertThat(send(false, url).error()).contains("ROWHOUSE_ALLOW_PRIVATE_ADDRESSES");
        assertThat(received).isEmpty();
        assertThat(send(true, url).succeeded()).isTrue();
        assertThat(received).containsExactly("/hook");
    }

    @ParameterizedTest
    @ValueSource(ints = {301, 302, 303})
    void aRedirectToAResultCountsAsDelivered(int status) throws IOException {
        assertThat(send(true, newReceiver() + "/" + status + "?/hook").succeeded())
                .isTrue();
        assertThat(received).containsExactly("/" + status);
    }

    @ParameterizedTest
    @ValueSource(ints = {307, 308})
    void aRedirectThatKeepsTheMethodIsFollowed(int status) throws IOException {
        assertThat(send(true, newReceiver() + "/" + status + "?/hook").status()).isEqualTo(200);
        assertThat(received).containsExactly("/" + status, "/hook");
        assertThat(contents).containsOnly("POST {} X-Key X-Rowhouse-Signature");
    }

    @Test
    void theTranscriptHasNoPasswordFromTheUrl() throws IOException {
        CallResult exchange = send(true, newReceiver().replace("//", "//ada:secret@") + "/hook");

        assertThat(exchange.request()).contains("ada:***@").doesNotContain("secret", "Basic");
    }

    @Test
    void anotherOriginGetsNoCredentials() throws IOException {
        String url = newReceiver().replace("//", "//ada:secret@") + "/307?/307?" + newReceiver() + "/hook";

        assertThat(send(true, url).succeeded()).isTrue();
        assertThat(contents)
                .containsExactly(
                        "POST {} Authorization X-Key X-Rowhouse-Signature",
                        "POST {} Authorization X-Key X-Rowhouse-Signature",
                        "POST {} X-Rowhouse-Signature");
    }

    @Test
    void aRedirectThatLeadsNowhereOrTooFarFails() throws IOException {
        String receiver = newReceiver();
        for (String path :
                List.of("/307", "/307?ftp://127.0.0.1/", "/307?".repeat(GuardedHttpClient.REDIRECTS + 1) + "/hook")) {
            CallResult exchange = send(true, receiver + path);

            assertThat(exchange.succeeded()).isFalse();
            assertThat(exchange.error()).contains("not followed");
        }
        assertThat(received).doesNotContain("/hook");
    }

    @Test
    void aRedirectFromHttpsToHttpIsRefused(@TempDir Path folder) throws Exception {
        Path keys = certificateFor("localhost", folder);
        trust(keys);

        CallResult result = send(true, "https://localhost:" + startSecure(keys) + "/307?" + newReceiver() + "/hook");

        assertThat(result.error()).contains("from https to http");
        assertThat(received).containsExactly("/307");
    }

    @Test
    void onlyTheBeginningOfALongAnswerIsKept() throws IOException {
        CallResult exchange = send(true, "http://127.0.0.1:" + start(HttpServer.create(LOOPBACK, 0)) + "/long");

        assertThat(exchange.succeeded()).isTrue();
        assertThat(exchange.response()).hasSizeLessThan(2 * CallResult.KEPT).doesNotContain("\0");
    }

    @Test
    void theCertificateIsCheckedAgainstTheNameAndNotTheAddress(@TempDir Path folder) throws Exception {
        Path keys = certificateFor("localhost", folder);
        int port = startSecure(keys);

        assertThat(send(true, "https://localhost:" + port + "/untrusted").status())
                .isNull();
        trust(keys);
        assertThat(send(true, "https://127.0.0.1:" + port + "/misnamed").status())
                .isNull();
        assertThat(send(true, "https://localhost:" + port + "/hook").succeeded())
                .isTrue();
        assertThat(received).containsExactly("/hook");
    }

    private CallResult send(boolean allowPrivate, String url) {
        WebhookClient client = new WebhookClient(new GuardedHttpClient(vertx, new AddressGuard(allowPrivate)));
        WebhookMessage message = new WebhookMessage(UUID.randomUUID(), WebhookEvent.ROWS_CREATED, "{}");
        return Async.detached(
                        vertx,
                        () -> client.send(new WebhookTarget("POST", url, Map.of("X-Key", "1"), PASSWORD), message))
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    private String newReceiver() throws IOException {
        return "http://127.0.0.1:" + start(HttpServer.create(LOOPBACK, 0));
    }

    private int startSecure(Path keys) throws IOException, GeneralSecurityException {
        HttpsServer server = HttpsServer.create(LOOPBACK, 0);
        server.setHttpsConfigurator(new HttpsConfigurator(contextOf(keys)));
        return start(server);
    }

    private static void trust(Path keys) {
        System.setProperty("javax.net.ssl.trustStore", keys.toString());
        System.setProperty("javax.net.ssl.trustStorePassword", PASSWORD);
    }

    private int start(HttpServer server) {
        receivers.add(server);
        server.createContext("/", this::answer);
        server.start();
        return server.getAddress().getPort();
    }

    /** A path that is a status is answered with it, and redirects to the query. */
    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            received.add(path);
            contents.add(exchange.getRequestMethod() + " "
                    + new String(exchange.getRequestBody().readAllBytes(), UTF_8) + " "
                    + Stream.of("Authorization", "X-Key", "X-Rowhouse-Signature")
                            .filter(exchange.getRequestHeaders()::containsKey)
                            .collect(joining(" ")));
            Optional.ofNullable(exchange.getRequestURI().getRawQuery())
                    .ifPresent(location -> exchange.getResponseHeaders().set("Location", location));
            exchange.sendResponseHeaders(path.matches("/\\d+") ? Integer.parseInt(path.substring(1)) : 200, 0);
            exchange.getResponseBody().write(new byte[path.equals("/long") ? 1_000_000 : 1]);
        }
    }

    private static Path certificateFor(String host, Path folder) throws IOException, InterruptedException {
        Path keys = folder.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process made = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=" + host,
                        "-ext",
                        "san=dns:" + host,
                        "-keystore",
                        keys.toString(),
                        "-storepass",
                        PASSWORD)
                .start();
        assertThat(made.waitFor()).isZero();
        return keys;
    }

    private static SSLContext contextOf(Path keys) throws IOException, GeneralSecurityException {
        KeyManagerFactory managers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(managers.getKeyManagers(), null, null);
        return context;
    }
}
