package dev.rowhouse.gateway.realtime;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.rowhouse.gateway.realtime.client.Audience;
import dev.rowhouse.gateway.realtime.client.Client;
import dev.rowhouse.gateway.realtime.client.Ending;
import dev.rowhouse.gateway.realtime.client.Message;
import dev.rowhouse.gateway.realtime.client.Outflow;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.herald.Admissions;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.tenant.Tenants;
import io.vertx.core.Promise;
import io.vertx.core.http.ServerWebSocket;
import org.jboss.logging.Logger;

/**
 * What one client says, and the answers. It runs on the socket's event loop. The socket is not read while a request is
 * being answered, so requests keep their order and cannot pile up.
 */
final class Conversation {
    private static final Logger LOG = Logger.getLogger(Conversation.class);

    private final ServerWebSocket socket;
    private final Outflow out;
    private final Tenants tenants;
    private final Admissions admissions;
    private final Feeds feeds;
    private final Promise<Void> closed = Promise.promise();

    Conversation(ServerWebSocket socket, Outflow out, Tenants tenants, Admissions admissions, Feeds feeds) {
        this.socket = socket;
        this.out = out;
        this.tenants = tenants;
        this.admissions = admissions;
        this.feeds = feeds;
        socket.pause()
                .closeHandler(closed::tryComplete)
                .exceptionHandler(failure -> out.end(Ending.BAD_MESSAGE))
                .binaryMessageHandler(data -> out.end(Ending.BAD_MESSAGE));
        whenClosed(out::abandon);
    }

    Outflow out() {
        return out;
    }

    void whenClosed(Runnable task) {
        closed.future().onComplete(done -> task.run());
    }

    void refuse() {
        out.send(Message.of("authentication").put("success", false).putNull("web_socket_id"));
        out.end(Ending.NOT_SIGNED_IN);
    }

    /** A client whose request could not be answered would wait for ever, so it is made to start again. */
    void fail(Throwable failure) {
        LOG.debugf("A socket's request failed: %s", failure);
        if (failure instanceof RowhouseException error && error.code() == ErrorCode.ERROR_TENANT_DOES_NOT_EXIST) {
            refuse();
        } else {
            out.end(Ending.INTERRUPTED);
        }
    }

    void begin(String tenant, Client client) {
        out.send(Message.of("authentication")
                .put("success", true)
                .put("web_socket_id", client.id().toString()));
        Audience audience = feeds.join(tenant, client);
        whenClosed(() -> feeds.leave(tenant, audience, client));
        if (!socket.isClosed()) {
            socket.textMessageHandler(text -> hear(tenant, client, audience, text))
                    .resume();
        }
    }

    private void hear(String tenant, Client client, Audience audience, String text) {
        JsonNode request = parse(text);
        if (!request.isObject()) {
            out.end(Ending.BAD_MESSAGE);
            return;
        }
        Topic.parse(request.path("remove_page").asText(), request).ifPresent(topic -> audience.discard(client, topic));
        Topic.parse(request.path("page").asText(), request)
                .ifPresent(topic -> subscribe(tenant, client, audience, topic));
    }

    private void subscribe(String tenant, Client client, Audience audience, Topic topic) {
        if (!client.hasRoomFor(topic)) {
            out.end(Ending.TOO_MANY_PAGES);
            return;
        }
        socket.pause();
        Async.future(() -> tenants.run(tenant, () -> admissions.admit(client, topic)))
                .onSuccess(page -> page.ifPresent(audience::subscribe))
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
