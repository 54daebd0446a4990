package dev.rowhouse.schema.token;

import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.TokenReach;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Where permissions-service has a token's new scopes checked. */
@Singleton
@Path("/internal/token-scopes")
public final class TokenScopesResource {
    private final TokenTables tables;

    TokenScopesResource(TokenTables tables) {
        this.tables = tables;
    }

    @POST
    @Path("check")
    public Uni<Void> checkTokenScopes(TokenReach wanted) {
        return tables.requireInWorkspace(Caller.current(), wanted);
    }
}
