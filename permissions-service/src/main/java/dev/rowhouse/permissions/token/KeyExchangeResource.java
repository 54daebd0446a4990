package dev.rowhouse.permissions.token;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.KeyPass;
import dev.rowhouse.platform.caller.TokenReach;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where the gateway and schema-service ask about API tokens. */
@Singleton
@Path("/internal/tokens")
public final class KeyExchangeResource {
    private final KeyExchange exchange;

    KeyExchangeResource(KeyExchange exchange) {
        this.exchange = exchange;
    }

    @POST
    @Path("exchange")
    public Uni<KeyPass> exchangeKey(KeyPass.Request request) {
        return exchange.passFor(request.key());
    }

    @GET
    @Path("reach")
    public Uni<TokenReach> getTokenReach() {
        return exchange.scopesOf(Caller.current().actor()).map(TokenScopes::reach);
    }
}
