package dev.rowhouse.permissions.token;

import dev.rowhouse.platform.caller.ApiKeyJwt;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where the gateway exchanges API tokens' keys. */
@Singleton
@Path("/internal/tokens")
public final class KeyExchangeResource {
    private final KeyExchange exchange;

    KeyExchangeResource(KeyExchange exchange) {
        this.exchange = exchange;
    }

    @POST
    @Path("exchange")
    public Uni<ApiKeyJwt> exchangeKey(ApiKeyJwt.Request request) {
        return exchange.jwtFor(request.key());
    }
}
