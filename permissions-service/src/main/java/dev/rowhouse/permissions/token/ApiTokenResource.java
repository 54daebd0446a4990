package dev.rowhouse.permissions.token;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/tokens")
@Tag(name = "Database tokens")
public final class ApiTokenResource {
    private final ApiTokens tokens;
    private final KeyExchange exchange;
    private final Secrets secrets;

    ApiTokenResource(ApiTokens tokens, KeyExchange exchange, Secrets secrets) {
        this.tokens = tokens;
        this.exchange = exchange;
        this.secrets = secrets;
    }

    public record NewToken(
            @NotBlank @Size(max = 100) String name,
            @NotNull @Positive Long workspace,
            @Nullable JsonNode permissions,
            @Nullable JsonNode expiresOn) {}

    /** @param expiresOn a JSON null removes the expiry */
    public record TokenUpdate(
            @Size(min = 1, max = 100) @Nullable String name,
            @Nullable JsonNode permissions,
            @Nullable JsonNode expiresOn,
            boolean rotateKey) {}

    public record TokenCheck(String token) {}

    /**
     * An API token as its owner sees it.
     *
     * @param key null if it was encrypted under another secret; it still works, and rotating gives one that can be shown
     */
    public record ShownToken(
            long id,
            String name,
            long workspace,
            @Nullable String key,
            ObjectNode permissions,
            @Nullable Instant expiresOn) {}

    @GET
    public Uni<List<ShownToken>> listTokens() {
        return tokens.list(Caller.current())
                .map(all -> all.stream().map(this::shown).toList());
    }

    @POST
    public Uni<ShownToken> createToken(NewToken request) {
        TokenUpdate settings = new TokenUpdate(request.name(), request.permissions(), request.expiresOn(), true);
        return tokens.create(Caller.current(), request.workspace(), settings).map(this::shown);
    }

    /** Takes {@code Authorization: Token KEY}, and nothing else. */
    @GET
    @Path("check")
    public Uni<TokenCheck> checkToken() {
        return exchange.confirm(Caller.current().actor()).replaceWith(new TokenCheck("OK"));
    }

    @GET
    @Path("{tokenId}")
    public Uni<ShownToken> getToken(@RestPath long tokenId) {
        return tokens.get(Caller.current(), tokenId).map(this::shown);
    }

    @PATCH
    @Path("{tokenId}")
    public Uni<ShownToken> updateToken(@RestPath long tokenId, TokenUpdate request) {
        return tokens.update(Caller.current(), tokenId, request).map(this::shown);
    }

    @DELETE
    @Path("{tokenId}")
    public Uni<Void> deleteToken(@RestPath long tokenId) {
        return tokens.delete(Caller.current(), tokenId);
    }

    private ShownToken shown(ApiToken token) {
        return new ShownToken(
                token.id,
                token.name,
                token.workspaceId,
                secrets.tryDecrypt(token.encryptedKey).orElse(null),
                token.scopes().toJson(),
                token.expiresOn);
    }
}
