package dev.rowhouse.gateway.realtime;

import dev.rowhouse.gateway.ClientAddresses;
import dev.rowhouse.gateway.TenantResolver;
import dev.rowhouse.gateway.realtime.broadcast.PageAccess;
import dev.rowhouse.gateway.realtime.client.CloseReason;
import dev.rowhouse.gateway.realtime.client.SendQueue;
import dev.rowhouse.gateway.realtime.client.SocketClient;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.caller.TokenVerifier;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** {@code /ws/core/}: opens sockets, finds out whose they are, and looks after them. */
@Singleton
final class SocketRoute {
    /** Before the route that answers everything else. */
    private static final int ORDER = 80;

    /** A socket outlives its access token, but not by more than this. */
    private static final Duration LONGEST_LIFE = Duration.ofHours(12);

    private final TenantResolver resolver;
    private final Tenants tenants;
    private final TokenVerifier tokens;
    private final SocketLimits limits;
    private final ClientAddresses addresses;
    private final EventTail log;

    private final PageAccess access;
    private final TenantFeeds feeds;

    SocketRoute(
            TenantResolver resolver,
            Tenants tenants,
            TokenVerifier tokens,
            SocketLimits limits,
            ClientAddresses addresses,
            EventTail log,
            PageAccess access,
            TenantFeeds feeds) {
        this.resolver = resolver;
        this.tenants = tenants;
        this.tokens = tokens;
        this.limits = limits;
        this.addresses = addresses;
        this.log = log;

        this.access = access;
        this.feeds = feeds;
    }

    void install(@Observes Router router) {
        router.getWithRegex("/ws/core/?").order(ORDER).handler(this::upgrade);
    }

    /** Clients move to another replica while this one still answers. */
    void stop(@Observes ShutdownDelayInitiatedEvent shutdown) {
        feeds.clients().forEach(client -> client.out().end(CloseReason.RECONNECT));
    }

    @Scheduled(every = "30s")
    void pingOrExpire() {
        Instant cutOff = Instant.now().minus(LONGEST_LIFE);
        for (SocketClient client : feeds.clients()) {
            if (client.connectedOn().isBefore(cutOff)) {
                client.out().end(CloseReason.RECONNECT);
            } else {
                client.out().ping();
            }
        }
    }

    private void upgrade(RoutingContext context) {
        HttpServerRequest request = context.request();
        if (!"websocket".equalsIgnoreCase(request.getHeader(HttpHeaders.UPGRADE))) {
            throw ErrorCode.ERROR_BAD_REQUEST.because("This path takes only WebSocket connections.");
        }
        String credential = request.getParam("jwt_token", "");
        request.toWebSocket().onSuccess(socket -> authenticate(request, credential, socket));
    }

    private void authenticate(HttpServerRequest request, String credential, ServerWebSocket socket) {
        SocketSession session =
                new SocketSession(socket, new SendQueue(socket, request.connection()), tenants, access, feeds);
        Optional<Token> token = tokens.verify(credential, Token.Kind.ACCESS);
        if (token.isEmpty() && !credential.equals("anonymous")) {
            session.refuse();
            return;
        }
        Optional<Runnable> slot = limits.take(token, addresses.of(request));
        if (slot.isEmpty()) {
            session.out().end(CloseReason.TOO_MANY_SOCKETS);
            return;
        }
        session.whenClosed(slot.get());
        Async.future(() ->
                        Async.uni(() -> resolver.resolve(request)).chain(site -> begin(session, site.tenant(), token)))
                .onFailure(session::fail);
    }

    private Uni<Void> begin(SocketSession session, String tenant, Optional<Token> token) {
        if (token.isPresent() && !token.get().tenant().equals(tenant)) {
            session.refuse();
            return Async.done();
        }
        return tenants.run(tenant, () -> identify(token, session.out()))
                .invoke(found -> found.ifPresentOrElse(client -> session.begin(tenant, client), session::refuse))
                .replaceWithVoid();
    }

    /** Empty if the token's sign-in has ended. */
    private Uni<Optional<SocketClient>> identify(Optional<Token> token, SendQueue out) {
        Actor actor = token.map(Token::actor).orElse(Actor.nobody());
        return log.now()
                .map(now -> Optional.of(new SocketClient(actor, now, out)))
                .chain(client -> token.isEmpty()
                        ? Async.item(client)
                        : access.isSignedIn(actor).map(signedIn -> client.filter(found -> signedIn)));
    }
}
