package dev.rowhouse.permissions.token;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.CredentialCheck;
import dev.rowhouse.permissions.signin.TokenSigner;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.caller.ApiKeyJwt;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/**
 * Turns an API token's key into a JWT. That JWT only names the token and the key's generation, and whether they still
 * stand is asked with every permission. So a gateway may reuse it, and a revocation holds at once all the same.
 */
@Singleton
record KeyExchange(Database database, Tenants tenants, AccessEpochs epochs, TokenSigner signer) {
    private static final Duration REUSE = Duration.ofMinutes(1);

    /** Longer than it is reused, since a request may wait at the gateway before a service sees it. */
    private static final Duration JWT_LIFE = REUSE.multipliedBy(2);

    Uni<ApiKeyJwt> jwtFor(String key) {
        Sql token = Sql.of("""
                select account_id, id, generation,
                    least(?, floor(extract(epoch from expires_on - clock_timestamp()) * 1000))::bigint
                from permissions.usable_api_tokens where key_hash = ?""", Sql.literal(REUSE.toMillis()), ApiToken.hashOf(key));
        return database.find(token, this::sign).map(found -> found.orElseThrow(ApiKey::refused));
    }

    /** Fails unless the actor came with a key that still stands. */
    Uni<Void> confirm(Actor actor) {
        if (actor.apiKey() == null) {
            return Async.failure(ApiKey.needed());
        }
        return database.find(CredentialCheck.holder(actor), row -> actor)
                .chain(holder -> holder.isPresent() ? Async.done() : Async.failure(ApiKey.refused()));
    }

    /**
     * No pass is reused beyond the expiry that it was given under. If that has just been brought close, older passes
     * outlast it, and so would the grants that were cached for them, unless the epoch rises at that moment.
     */
    void enforceExpiry(ApiToken token) {
        Duration left = token.expiresOn == null ? JWT_LIFE : Duration.between(Instant.now(), token.expiresOn);
        if (left.isNegative() || left.compareTo(JWT_LIFE) >= 0) {
            return;
        }
        String tenant = Tenant.current().id();
        Async.future(() -> Async.pause(left.plusMillis(2))
                .chain(() -> tenants.runQuietly(
                        tenant,
                        "Ending a token",
                        () -> database.transaction(() -> epochs.raise(token.workspaceId, token.accountId)))));
    }

    private ApiKeyJwt sign(Row token) {
        ApiKey key = new ApiKey(token.getLong(1), token.getLong(2));
        return new ApiKeyJwt(signer.sign(token.getLong(0), key, JWT_LIFE), Math.max(0, token.getLong(3)));
    }
}
