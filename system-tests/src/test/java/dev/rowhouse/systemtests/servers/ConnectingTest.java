package dev.rowhouse.systemtests.servers;

import static dev.rowhouse.systemtests.servers.OwnPostgres.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.connection.ReactiveConnector;
import dev.rowhouse.systemtests.SharedInstallation;
import dev.rowhouse.systemtests.harness.Installation;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.SqlConnection;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLHandshakeException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** A URL means the same to the reactive client, to JDBC (migrations and admin commands) and to libpq. */
@ExtendWith(SharedInstallation.class)
class ConnectingTest {
    private static final String HOW =
            "select case when ssl then 'tls' else 'plain' end from pg_stat_ssl where pid = pg_backend_pid()";

    /** Who connects, where to, with which parameters, and what comes of it. The certificate names only localhost. */
    private static final List<String> CASES = List.of(
            "either localhost - tls",
            "either localhost sslmode=prefer tls",
            "plain localhost sslmode=prefer plain",
            "either localhost sslmode=allow plain",
            "secure localhost sslmode=allow tls",
            "either localhost sslmode=disable plain",
            "secure localhost sslmode=disable refused",
            "either 127.0.0.1 sslmode=require tls",
            "plain localhost sslmode=require refused",
            "plain localhost ssl=true refused",
            "either 127.0.0.1 sslmode=require&sslrootcert=DIR/authority.crt tls",
            "either localhost sslmode=require&sslrootcert=DIR/stranger.crt refused",
            "either localhost sslmode=require&sslrootcert=DIR/missing.crt tls",
            "either 127.0.0.1 sslmode=verify-ca&sslrootcert=DIR/authority.crt tls",
            "either localhost sslmode=verify-ca&sslrootcert=DIR/stranger.crt refused",
            "either localhost sslmode=verify-ca&sslrootcert=DIR/missing.crt refused",
            "either localhost sslmode=verify-full&sslrootcert=DIR/bundle.crt tls",
            "either 127.0.0.1 sslmode=verify-full&sslrootcert=DIR/authority.crt refused",
            "either localhost sslmode=verify-full&sslrootcert=DIR/stranger.crt refused",
            "either localhost sslmode=verify-full refused",
            "either localhost sslmode=verify-full&sslrootcert=system refused",
            "client localhost sslcert=DIR/client.crt&sslkey=DIR/client.key tls",
            "client localhost - refused",
            "- without-tls - plain",
            "- without-tls sslmode=allow plain",
            "- without-tls sslmode=require refused");

    private static Vertx vertx;
    private static Installation shared;
    private static Certificates certificates;
    private static OwnPostgres postgres;

    @BeforeAll
    static void start(Installation installation, @TempDir Path folder) throws IOException {
        shared = installation;
        certificates = Certificates.makeIn(folder);
        vertx = Vertx.vertx();
        postgres = OwnPostgres.start(shared, certificates, """
                host all either 127.0.0.1/32 scram-sha-256
                hostssl all secure 127.0.0.1/32 scram-sha-256
                hostnossl all plain 127.0.0.1/32 scram-sha-256
                hostssl all client 127.0.0.1/32 cert
                """);
        List.of("either", "secure", "plain", "client").forEach(postgres::addUser);
    }

    @AfterAll
    static void stop() {
        if (postgres != null) {
            postgres.close();
            vertx.close();
        }
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void bothClientsConnectAsTheUrlSays(String example) {
        assertThat(reactively(url(example))).as("reactive").isEqualTo(outcome(example));
        assertThat(byJdbc(url(example))).as("JDBC").isEqualTo(outcome(example));
    }

    @ParameterizedTest
    @FieldSource("CASES")
    void libpqAgrees(String example) throws IOException {
        var result = Programs.attempt(certificates.folder(), Programs.installed("psql"), "-XAtwc", HOW, url(example));

        assertThat(result.status() == 0 ? result.output().strip() : "refused").isEqualTo(outcome(example));
    }

    @Test
    void aWrongPasswordIsNamedAsTheCauseAndNotShown() {
        String url = url("secure localhost -").replace(PASSWORD, "wr0ng+=");

        assertThatThrownBy(() -> connect(url))
                .hasMessageContaining("password authentication failed")
                .hasMessageNotContaining("wr0ng");
    }

    /** The services answer 503 to an IOException, and 500 to what they do not know. */
    @Test
    void aProxyThatHangsUpIsAnOutage() {
        var proxy = done(vertx.createNetServer()
                .connectHandler(socket -> socket.handler(request -> socket.close()))
                .listen(0, "127.0.0.1"));

        assertThatThrownBy(() -> connect("postgres://127.0.0.1:" + proxy.actualPort() + "/db?sslmode=require"))
                .hasCauseInstanceOf(IOException.class);
    }

    @Test
    void pgBouncerPassesSettingsAndNotifications() throws IOException {
        try (PgBouncer pooler = PgBouncer.before(postgres, "either")) {
            String url = pooler.url("postgres");
            List<String> heard = new CopyOnWriteArrayList<>();
            SqlConnection listener = connect(url);
            PgConnection.cast(listener).notificationHandler(notification -> heard.add(notification.getPayload()));
            done(listener.query("listen news").execute());
            postgres.sql("postgres").execute("notify news, 'hello'");

            assertThat(ask(listener, "show statement_timeout")).isEqualTo("7s");
            assertThat(byJdbc(url)).isNotEqualTo("refused");
            await().atMost(Installation.PATIENCE).until(() -> heard.contains("hello"));
            // It declines TLS. Each first attempt that stayed open would count towards its 100 clients.
            for (int count = 0; count < 110; count++) {
                done(connect(url).close());
            }
        }
    }

    @Test
    void redisOverTlsNeedsATrustedCertificateForItsHost() throws IOException {
        try (TlsRedis redis = TlsRedis.start(shared, certificates)) {
            String server = "rediss://:" + PASSWORD + "@localhost:" + redis.port();
            String url = server + "?sslrootcert=" + certificates.of("authority");

            assertThat(TlsRedis.countKeys(vertx, url)).isZero();
            assertThat(TlsRedis.countKeys(vertx, url.replace(":" + PASSWORD, "cache:a/b+c")))
                    .isZero();
            for (String doubtful :
                    List.of(server, url.replace("localhost", "127.0.0.1"), url.replace("authority", "stranger"))) {
                assertThatThrownBy(() -> TlsRedis.countKeys(vertx, doubtful))
                        .hasCauseInstanceOf(SSLHandshakeException.class);
            }
        }
    }

    private static String url(String example) {
        String[] words = example.split(" ");
        String server = words[1].equals("without-tls")
                ? shared.sql().databaseUrl()
                : "postgresql://%s:%s@%s:%d/postgres".formatted(words[0], PASSWORD, words[1], postgres.port());
        return words[2].equals("-")
                ? server
                : server + "?" + words[2].replace("DIR", certificates.folder().toString());
    }

    private static String outcome(String example) {
        return example.substring(example.lastIndexOf(' ') + 1);
    }

    private static String reactively(String url) {
        try {
            SqlConnection connection = connect(url);
            String how = ask(connection, HOW);
            done(connection.close());
            return how;
        } catch (CompletionException refusal) {
            return "refused";
        }
    }

    private static String byJdbc(String url) {
        try (var connection = PostgresUrl.parse(url).dataSource("test").getConnection();
                var found = connection.createStatement().executeQuery(HOW)) {
            found.next();
            return found.getString(1);
        } catch (SQLException refusal) {
            return "refused";
        }
    }

    private static SqlConnection connect(String url) {
        var connector = new ReactiveConnector(PostgresUrl.parse(url), "test", Map.of("statement_timeout", "7s"));
        return done(connector.connect(vertx.getOrCreateContext()));
    }

    private static String ask(SqlConnection connection, String query) {
        return done(connection.preparedQuery(query).execute()).iterator().next().getString(0);
    }

    /** A hang is no refusal. */
    private static <T> T done(Future<T> work) {
        await().atMost(Installation.PATIENCE)
                .pollInterval(1, TimeUnit.MILLISECONDS)
                .until(work::isComplete);
        return work.toCompletionStage().toCompletableFuture().join();
    }
}
