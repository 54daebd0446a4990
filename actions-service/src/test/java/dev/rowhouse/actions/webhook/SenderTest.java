package dev.rowhouse.actions.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.outbound.AddressGuard;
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
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against a receiver of its own, on loopback. */
class SenderTest {
    private static final String PASSWORD = "only for this test";
    private static final InetSocketAddress LOOPBACK = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    private final Vertx vertx = Vertx.vertx();
    private final List<String> received = new CopyOnWriteArrayList<>();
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

    @Test
    void aRedirectIsNotFollowed() throws IOException {
        Exchange exchange = send(true, "http://127.0.0.1:" + start(HttpServer.create(LOOPBACK, 0)) + "/moved");

        assertThat(exchange.status()).isEqualTo(307);
        assertThat(exchange.succeeded()).isFalse();
        assertThat(received).containsExactly("/moved");
    }

    @Test
    void onlyTheBeginningOfALongAnswerIsKept() throws IOException {
        Exchange exchange = send(true, "http://127.0.0.1:" + start(HttpServer.create(LOOPBACK, 0)) + "/long");

        assertThat(exchange.succeeded()).isTrue();
        assertThat(exchange.response()).hasSizeLessThan(2 * Exchange.KEPT).doesNotContain("\0");
    }

    @Test
    void theCertificateIsCheckedAgainstTheNameAndNotTheAddress(@TempDir Path folder) throws Exception {
        Path keys = certificateFor("localhost", folder);
        HttpsServer server = HttpsServer.create(LOOPBACK, 0);
        server.setHttpsConfigurator(new HttpsConfigurator(contextOf(keys)));
        int port = start(server);

        assertThat(send(true, "https://localhost:" + port + "/untrusted").status())
                .isNull();
        System.setProperty("javax.net.ssl.trustStore", keys.toString());
        System.setProperty("javax.net.ssl.trustStorePassword", PASSWORD);
        assertThat(send(true, "https://127.0.0.1:" + port + "/misnamed").status())
                .isNull();
        assertThat(send(true, "https://localhost:" + port + "/hook").succeeded())
                .isTrue();
        assertThat(received).containsExactly("/hook");
    }

    private Exchange send(boolean allowPrivate, String url) {
        Sender sender = new Sender(vertx, new AddressGuard(allowPrivate));
        Message message = new Message(UUID.randomUUID(), WebhookEvent.ROWS_CREATED, "{}");
        return Async.detached(vertx, () -> sender.send(new Destination("POST", url, Map.of(), null), message))
                .toCompletionStage()
                .toCompletableFuture()
                .join();
    }

    private int start(HttpServer server) {
        receivers.add(server);
        server.createContext("/", this::answer);
        server.start();
        return server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            received.add(path);
            exchange.getResponseHeaders().set("Location", "/hook");
            exchange.sendResponseHeaders(path.equals("/moved") ? 307 : 200, 0);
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
