package dev.rowhouse.connection;

import static java.util.stream.Collectors.joining;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.net.PemKeyCertOptions;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.core.net.impl.NetSocketInternal;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgException;
import io.vertx.pgclient.SslMode;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.impl.SocketConnectionBase;
import io.vertx.sqlclient.impl.SqlConnectionInternal;
import io.vertx.sqlclient.spi.ConnectionFactory;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Opens the reactive client's connections to one database.
 *
 * @param settings Postgres's, for the session. They are set by a statement, because a pooler refuses most of them as
 *     startup parameters
 */
public record ReactiveConnector(PostgresUrl database, String application, Map<String, String> settings) {
    private static final int CACHED_STATEMENTS = 128;
    private static final int LONGEST_CACHED_STATEMENT = 32_000;
    private static final int CONNECT_MILLIS = 5_000;
    private static final String NOT_ADMITTED = "28000";

    /** The client has modes of these names, but its fallback leaves the first socket open until the server gives up. */
    public Future<SqlConnection> connect(Context context) {
        return switch (database.sslMode()) {
            case DISABLE -> open(context, plain());
            case ALLOW -> either(context, plain(), encrypted());
            case PREFER -> either(context, encrypted(), plain());
            case REQUIRE, VERIFY_CA, VERIFY_FULL -> open(context, encrypted());
        };
    }

    private Future<SqlConnection> either(Context context, PgConnectOptions first, PgConnectOptions second) {
        return open(context, first)
                .recover(refusal -> mayDependOnTls(refusal)
                        ? open(context, second).recover(again -> Future.failedFuture(moreTelling(refusal, again)))
                        : Future.failedFuture(refusal));
    }

    private static boolean mayDependOnTls(Throwable refusal) {
        return refusal instanceof PgException postgres
                ? postgres.getSqlState().matches("28...|08P01")
                : !(refusal instanceof ConnectException || refusal instanceof UnknownHostException);
    }

    /** "Wrong password" says more than "not that way either". */
    private static Throwable moreTelling(Throwable first, Throwable second) {
        boolean wrongWay = !(second instanceof PgException postgres) || NOT_ADMITTED.equals(postgres.getSqlState());
        return first instanceof PgException && wrongWay ? first : second;
    }

    /** A factory holds nothing but its sockets, so each attempt has its own, and closing it clears up a failure. */
    private Future<SqlConnection> open(Context context, PgConnectOptions options) {
        ConnectionFactory factory = PgDriver.INSTANCE.createConnectionFactory(context.owner(), options);
        Runnable release = () -> factory.close(Promise.promise());
        return factory.connect(context)
                .onSuccess(connection -> whenClosed(connection, release))
                .compose(this::configure)
                .onFailure(failure -> release.run())
                .recover(failure -> Future.failedFuture(asOutage(failure)));
    }

    /** A pool takes over a connection's close handler, so this asks the socket. */
    @SuppressWarnings("FutureReturnValueIgnored") // Netty returns the same future, for chaining.
    private static void whenClosed(SqlConnection connection, Runnable action) {
        var driver = (SocketConnectionBase) ((SqlConnectionInternal) connection).unwrap();
        var socket = (NetSocketInternal) driver.socket();
        socket.channelHandlerContext().channel().closeFuture().addListener(closed -> action.run());
    }

    /** The client tells of a broken TLS handshake, as during a failover, by exceptions that look like faults of ours. */
    private Throwable asOutage(Throwable failure) {
        return failure instanceof PgException || failure instanceof IOException
                ? failure
                : new IOException("No connection to " + database + ": " + failure.getMessage(), failure);
    }

    private Future<SqlConnection> configure(SqlConnection connection) {
        String script = settings.entrySet().stream()
                .map(setting -> "set " + setting.getKey() + " = '" + setting.getValue() + "'")
                .collect(joining("; "));
        return connection.query(script).execute().map(connection);
    }

    private PgConnectOptions plain() {
        ServerUrl url = database.url();
        Map<String, String> startup = new HashMap<>(Map.of("application_name", application, "client_encoding", "utf8"));
        Stream.of("options", "search_path")
                .forEach(name -> url.part(name).ifPresent(value -> startup.put(name, value)));
        return new PgConnectOptions()
                .setHost(url.host())
                .setPort(database.port())
                .setDatabase(database.database())
                .setUser(database.user())
                .setPassword(url.part("password").orElse(""))
                .setProperties(startup)
                .setCachePreparedStatements(true)
                .setPreparedStatementCacheMaxSize(CACHED_STATEMENTS)
                .setPreparedStatementCacheSqlLimit(LONGEST_CACHED_STATEMENT)
                .setTcpKeepAlive(true)
                .setConnectTimeout(CONNECT_MILLIS);
    }

    private PgConnectOptions encrypted() {
        var mode = database.sslMode();
        PgConnectOptions options = plain().setSslMode(SslMode.REQUIRE)
                .setTrustAll(!mode.verifyCertificate())
                .setHostnameVerificationAlgorithm(mode.verifyPeerName() ? "HTTPS" : "");
        database.rootCertificate()
                .filter(root -> mode.verifyCertificate())
                .ifPresent(root -> options.setTrustOptions(new PemTrustOptions().addCertPath(root.toString())));
        ServerUrl url = database.url();
        url.part("sslcert")
                .ifPresent(certificate -> options.setKeyCertOptions(new PemKeyCertOptions()
                        .setCertPath(certificate)
                        .setKeyPath(url.part("sslkey").orElseThrow())));
        return options;
    }
}
