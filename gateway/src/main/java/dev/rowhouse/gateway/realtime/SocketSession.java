package dev.rowhouse.gateway.realtime;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.rowhouse.gateway.realtime.broadcast.PageAccess;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.CloseReason;
import dev.rowhouse.gateway.realtime.client.SendQueue;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.tenant.Tenants;
import io.vertx.core.Promise;
import io.vertx.core.http.ServerWebSocket;
import org.jboss.logging.Logger;

/**
 * What one client says, and the answers. It runs on the socket's event loop. The socket is not read while a request is
 * being answered, so requests keep their order and cannot pile up.
 */
final class SocketSession {
    private static final Logger LOG = Logger.getLogger(SocketSession.class);

    private final ServerWebSocket socket;
    private final SendQueue out;
    private final Tenants tenants;
    private final PageAccess access;
    private final TenantFeeds feeds;
    private final Promise<Void> closed = Promise.promise();

    SocketSession(ServerWebSocket socket, SendQueue out, Tenants tenants, PageAccess access, TenantFeeds feeds) {
        this.socket = socket;
        this.out = out;
        this.tenants = tenants;
        this.access = access;
        this.feeds = feeds;
        socket.pause()
                .closeHandler(closed::tryComplete)
                .exceptionHandler(failure -> out.end(CloseReason.BAD_MESSAGE))
                .binaryMessageHandler(data -> out.end(CloseReason.BAD_MESSAGE));
        whenClosed(out::abandon);
    }

    SendQueue out() {
        return out;
    }

    void whenClosed(Runnable task) {
        closed.future().onComplete(done -> task.run());
    }

    void refuse() {
        out.send(Rendering.message("authentication").put("success", false).putNull("web_socket_id"));
        out.end(CloseReason.NOT_SIGNED_IN);
    }

    /** A client whose request could not be answered would wait for ever, so it is made to start again. */
    void fail(Throwable failure) {
        LOG.debugf("A socket's request failed: %s", failure);
        if (failure instanceof RowhouseException error && error.code() == ErrorCode.ERROR_TENANT_DOES_NOT_EXIST) {
            refuse();
        } else {
            out.end(CloseReason.INTERRUPTED);
        }
    }

    void begin(String tenant, SocketClient client) {
        out.send(Rendering.message("authentication")
                .put("success", true)
                .put("web_socket_id", client.id().toString()));
        ClientRegistry registry = feeds.join(tenant, client);
        whenClosed(() -> feeds.leave(tenant, registry, client));
        if (!socket.isClosed()) {
            socket.textMessageHandler(text -> onMessage(tenant, client, registry, text))
                    .resume();
        }
    }

    private void onMessage(String tenant, SocketClient client, ClientRegistry registry, String text) {
        JsonNode request = parse(text);
        if (!request.isObject()) {
            out.end(CloseReason.BAD_MESSAGE);
            return;
        }
        Topic.parse(request.path("remove_page").asText(), request).ifPresent(topic -> registry.discard(client, topic));
        Topic.parse(request.path("page").asText(), request)
                .ifPresent(topic -> subscribe(tenant, client, registry, topic));
    }

    private void subscribe(String tenant, SocketClient client, ClientRegistry registry, Topic topic) {
        if (!client.hasRoomFor(topic)) {
            out.end(CloseReason.TOO_MANY_PAGES);
            return;
        }
        socket.pause();
        Async.future(() -> tenants.run(tenant, () -> access.admit(client, topic)))
                .onSuccess(page -> page.ifPresent(registry::subscribe))
                .onFailure(this::fail)
                .onComplete(answered -> socket.resume());
    }

    private static JsonNode parse(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (JsonProcessingException e) {
            return MissingNode.getInstance();
        }
    }
}
