package dev.rowhouse.platform.service;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorBody;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.RequestEffects;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.load.Timeouts;
import dev.rowhouse.platform.telemetry.Correlation;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;

/** Calls another service's internal routes on a caller's behalf. Its refusals are thrown here as they were there. */
@Singleton
public final class ServiceClient {
    private static final Logger LOG = Logger.getLogger(ServiceClient.class);
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(5);
    private static final Duration QUESTION_TIMEOUT = Duration.ofSeconds(20);
    private static final Duration COMMAND_TIMEOUT = Duration.ofMinutes(10);

    private final Vertx vertx;
    private final Timeouts timeouts;
    private final HttpClient http;
    private final Secrets secrets;
    private final Map<Service, URI> urls = new ConcurrentHashMap<>();

    ServiceClient(Vertx vertx, Secrets secrets, Timeouts timeouts) {
        this.vertx = vertx;
        this.timeouts = timeouts;
        this.http = vertx.createHttpClient(
                new HttpClientOptions().setKeepAliveTimeout(Draining.KEEP_ALIVE_SECONDS),
                new PoolOptions().setHttp1MaxSize(64));
        this.secrets = secrets;
    }

    public <T> Uni<T> get(Caller caller, Service service, String path, Class<T> reply) {
        return send(service, request(caller, HttpMethod.GET, path), "", false, reply);
    }

    /** A POST that only asks, and so is given little time. */
    public <T> Uni<T> ask(Caller caller, Service service, String path, Object question, Class<T> reply) {
        return ask(caller, service, path, Map.of(), question, reply);
    }

    public <T> Uni<T> ask(
            Caller caller, Service service, String path, Map<String, String> headers, Object question, Class<T> reply) {
        RequestOptions request = request(caller, HttpMethod.POST, path);
        headers.forEach(request::putHeader);
        return send(service, request, Json.write(question), false, reply);
    }

    public <T> Uni<T> post(Caller caller, Service service, String path, Object command, Class<T> reply) {
        return send(service, request(caller, HttpMethod.POST, path), Json.write(command), true, reply);
    }

    /** Vert.x pools connections by host name, so naming the tenant keeps one that hangs from using up the others'. */
    public static RequestOptions address(RequestOptions options, URI service, String tenant) {
        return options.setServer(SocketAddress.inetSocketAddress(service.getPort(), service.getHost()))
                .setHost(tenant)
                .setPort(service.getPort());
    }

    private RequestOptions request(Caller caller, HttpMethod method, String path) {
        return Correlation.addTo(new RequestOptions())
                .setMethod(method)
                .setURI(path)
                .setConnectTimeout(CONNECT_TIMEOUT.toMillis())
                .putHeader(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON)
                .putHeader(Headers.TENANT, Tenant.current().id())
                .putHeader(Headers.SERVICE_CREDENTIAL, secrets.serviceCredential())
                .putHeader(Headers.ACTOR, Json.write(caller.actor()));
    }

    private <T> Uni<T> send(Service service, RequestOptions options, String body, boolean command, Class<T> type) {
        URI url = urls.computeIfAbsent(service, Service::url);
        RequestOptions addressed =
                address(options, url, requireNonNull(options.getHeaders().get(Headers.TENANT)));
        return Async.uni(() -> {
                    RequestEffects effects = RequestEffects.current();
                    return http.request(addressed).compose(request -> exchange(request, body, command, effects));
                })
                .onFailure()
                .transform(failure -> unavailable(service, failure))
                .map(reply -> reply.as(type));
    }

    private Future<Reply> exchange(HttpClientRequest request, String body, boolean command, RequestEffects effects) {
        CallDeadline deadline =
                new CallDeadline(vertx, request, timeouts.server(), command ? COMMAND_TIMEOUT : QUESTION_TIMEOUT);
        return request.send(body).compose(Reply::read).andThen(outcome -> {
            deadline.end();
            if (command && (outcome.failed() || !outcome.result().changedNothing())) {
                effects.note();
            }
        });
    }

    private static RowhouseException unavailable(Service service, Throwable failure) {
        LOG.warnf("A call to %s failed: %s", service, failure);
        return service.unavailable();
    }

    private record Reply(int status, String body) {
        static Future<Reply> read(HttpClientResponse response) {
            return response.body().map(body -> new Reply(response.statusCode(), body.toString()));
        }

        boolean changedNothing() {
            return status == 503
                    && Boolean.FALSE.equals(Json.read(body, ErrorBody.class).mayHaveTakenEffect());
        }

        <T> T as(Class<T> type) {
            if (status >= 300) {
                throw Json.read(body, ErrorBody.class).exception();
            }
            return Json.read(body.isEmpty() ? "null" : body, type);
        }
    }
}
