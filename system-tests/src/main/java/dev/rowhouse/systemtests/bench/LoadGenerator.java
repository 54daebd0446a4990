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
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Sends requests from one event loop. It shares the processors with what it measures, so it is lean. */
final class LoadGenerator implements AutoCloseable {

    private final Vertx vertx = Vertx.vertx(new VertxOptions().setEventLoopPoolSize(1));
    private final Context eventLoop = vertx.getOrCreateContext();
    private final HttpClientOptions gateway;
    private final Account account;

    record Request(HttpMethod method, String uri, @Nullable String json) {
        static Request get(String uri) {
            return new Request(HttpMethod.GET, uri, null);
        }
    }

    LoadGenerator(Installation rowhouse, Account account) {
        this.gateway = new HttpClientOptions()
                .setDefaultHost("127.0.0.1")
                .setDefaultPort(rowhouse.port())
                .setMaxChunkSize(64 << 10);
        this.account = account;
    }

    Measurement measure(Workload workload, Duration length) {
        HttpClient client = vertx.createHttpClient(gateway, new PoolOptions().setHttp1MaxSize(workload.connections()));
        account.signIn();
        String authorization = account.authorization();
        try {
            return ClosedLoop.run(eventLoop, workload.connections(), length, lane -> {
                Request next = workload.request().get();
                return client.request(next.method(), next.uri())
                        .compose(request -> send(request, authorization, next.json()));
            });
        } finally {
            join(client.close());
        }
    }

    @Override
    public void close() {
        join(vertx.close());
    }

    private static Future<Void> send(HttpClientRequest request, String authorization, @Nullable String json) {
        request.putHeader("Authorization", authorization)
                .putHeader("ClientSessionId", Account.SESSION)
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

    static <T> T join(Future<T> future) {
        return future.toCompletionStage().toCompletableFuture().join();
    }
}
