package dev.rowhouse.systemtests.bench;

import dev.rowhouse.systemtests.harness.Installation;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgConnection;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Tuple;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sends requests or statements from one event loop. It shares the processors with what it measures, so it is lean. */
final class LoadGenerator implements AutoCloseable {
    static final int CONNECTIONS = 16;

    /** Postgres has no JIT to wait for; this is for its caches and the client's code. */
    private static final Duration LONGEST_SQL_WARM_UP = Duration.ofSeconds(10);

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final Context eventLoop = vertx.getOrCreateContext();
    private final HttpClientOptions gateway;
    private final PgConnectOptions postgres;
    private final Duration warmUp;
    private final Duration length;

    record Request(HttpMethod method, String uri, @Nullable String json) {
        static Request get(String uri) {
            return new Request(HttpMethod.GET, uri, null);
        }
    }

    LoadGenerator(Installation rowhouse, Duration warmUp, Duration length) {
        this.gateway = new HttpClientOptions()
                .setDefaultHost("127.0.0.1")
                .setDefaultPort(rowhouse.port())
                .setMaxChunkSize(64 << 10);
        this.postgres = PgConnectOptions.fromUri(rowhouse.sql().databaseUrl())
                .setCachePreparedStatements(true)
                .setPreparedStatementCacheSqlFilter(sql -> true);
        this.warmUp = warmUp;
        this.length = length;
    }

    Measurement requests(Account account, Supplier<Request> requests) {
        HttpClient client = vertx.createHttpClient(gateway, new PoolOptions().setHttp1MaxSize(CONNECTIONS));
        String authorization = account.authorization();
        try {
            return measure(warmUp, lane -> {
                Request next = requests.get();
                return client.request(next.method(), next.uri())
                        .compose(request -> send(request, authorization, next.json()));
            });
        } finally {
            join(client.close());
        }
    }

    Measurement statements(String sql, Supplier<Tuple> parameters) {
        List<PgConnection> connections = IntStream.range(0, CONNECTIONS)
                .mapToObj(lane -> join(PgConnection.connect(vertx, postgres)))
                .toList();
        try {
            Duration sqlWarmUp = Collections.min(List.of(warmUp, LONGEST_SQL_WARM_UP));
            return measure(sqlWarmUp, lane -> execute(connections.get(lane), sql, parameters.get()));
        } finally {
            connections.forEach(connection -> join(connection.close()));
        }
    }

    @Override
    public void close() {
        join(vertx.close());
    }

    private Measurement measure(Duration warmUpLength, IntFunction<Future<?>> operation) {
        Measurement warm = ClosedLoop.run(eventLoop, CONNECTIONS, warmUpLength, operation);
        return warm.failure() != null ? warm : ClosedLoop.run(eventLoop, CONNECTIONS, length, operation);
    }

    private static Future<Void> send(HttpClientRequest request, String authorization, @Nullable String json) {
        request.putHeader("Authorization", authorization)
                .putHeader("ClientSessionId", "bench")
                .idleTimeout(60_000);
        Future<HttpClientResponse> response = json == null
                ? request.send()
                : request.putHeader("Content-Type", "application/json").send(json);
        return response.compose(LoadGenerator::discardBody);
    }

    private static Future<Void> discardBody(HttpClientResponse response) {
        if (response.statusCode() == 200) {
            return response.end();
        }
        return response.body().compose(body -> Future.failedFuture(response.statusCode() + " " + body));
    }

    private static Future<Void> execute(SqlConnection connection, String sql, Tuple parameters) {
        return connection
                .preparedQuery(sql)
                .collecting(Collectors.counting())
                .execute(parameters)
                .compose(rows -> rows.value() > 0 ? Future.succeededFuture() : Future.failedFuture("no row matched"));
    }

    static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
