package dev.rowhouse.permissions.token;

import static dev.rowhouse.permissions.token.TokenEvent.Type.TOKEN_CREATED;
import static dev.rowhouse.permissions.token.TokenEvent.Type.TOKEN_DELETED;
import static dev.rowhouse.permissions.token.TokenEvent.Type.TOKEN_UPDATED;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.permissions.chain.Authoriser;
import dev.rowhouse.permissions.token.ApiTokenResource.TokenUpdate;
import dev.rowhouse.permissions.user.Account;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.Entities;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Grant;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;

/** What people do with their own API tokens. Nobody else can see them, not even the workspace's admins. */
@Singleton
public record ApiTokens(
        Database database,
        Authoriser authoriser,
        AccessEpochs epochs,
        KeyExchange exchange,
        ScopeCheck scopeCheck,
        Secrets secrets,
        EventLog events) {
    private static final int LAST_YEAR = 9999;

    Uni<List<ApiToken>> list(Caller caller) {
        return database.snapshot(() -> requireAccount(caller).chain(() -> ApiToken.ownedBy(caller.userId())));
    }

    Uni<ApiToken> get(Caller caller, long id) {
        return database.snapshot(() -> own(caller, id, LockModeType.NONE));
    }

    Uni<ApiToken> create(Caller caller, long workspaceId, TokenUpdate settings) {
        ApiToken token = new ApiToken();
        token.accountId = caller.userId();
        token.workspaceId = workspaceId;
        token.limitTo(TokenScopes.wholeWorkspace(workspaceId));
        return database.transaction(() -> Account.lock(caller.userId())
                .call(() -> admit(caller, token, settings))
                .call(() -> requireRoom(caller))
                .invoke(() -> apply(settings, token))
                .chain(() -> token.<ApiToken>persist())
                .call(() -> events.append(caller, token.event(TOKEN_CREATED))));
    }

    Uni<ApiToken> update(Caller caller, long id, TokenUpdate change) {
        return database.transaction(() -> own(caller, id, LockModeType.PESSIMISTIC_WRITE)
                .call(token -> admit(caller, token, change))
                .call(token -> change(caller, token, change)));
    }

    private Uni<Void> change(Caller caller, ApiToken token, TokenUpdate change) {
        Map<String, Object> before = settingsOf(token);
        apply(change, token);
        Event event = token.event(TOKEN_UPDATED).edited(before, settingsOf(token));
        return epochs.raise(token.workspaceId, token.accountId)
                .invoke(() -> database.afterCommit(() -> exchange.enforceExpiry(token)))
                .chain(() -> events.append(caller, event));
    }

    /** What the audit log compares. The generation stands for the key, which no event may hold. */
    private static Map<String, Object> settingsOf(ApiToken token) {
        return Map.of(
                "name",
                token.name,
                "rights",
                token.scopes,
                "expiry",
                String.valueOf(token.expiresOn),
                "key",
                token.generation);
    }

    Uni<Void> delete(Caller caller, long id) {
        return database.transaction(
                () -> own(caller, id, LockModeType.PESSIMISTIC_WRITE).chain(token -> revoke(caller, token)));
    }

    /** The caller is joining the workspace. Keys from an earlier time in it may be anywhere by now. */
    public Uni<Void> revokeFormer(Caller caller, long workspaceId) {
        return ApiToken.<ApiToken>list("accountId = ?1 and workspaceId = ?2", caller.userId(), workspaceId)
                .chain(former -> Async.forEach(former, token -> revoke(caller, token)));
    }

    Uni<Void> revoke(Caller caller, ApiToken token) {
        return Entities.delete(token)
                .call(() -> epochs.raise(token.workspaceId, token.accountId))
                .chain(() -> events.append(caller, token.event(TOKEN_DELETED)));
    }

    private Uni<Void> admit(Caller caller, ApiToken token, TokenUpdate change) {
        return authoriser
                .require(caller, Operation.CREATE_TOKEN, Scope.workspace(token.workspaceId))
                .chain(() -> scopeCheck.require(caller, token.scopes(), scopesAfter(change, token)));
    }

    private void apply(TokenUpdate change, ApiToken token) {
        token.name = requireNonNullElse(change.name(), token.name);
        token.limitTo(scopesAfter(change, token));
        JsonNode expiry = change.expiresOn();
        if (expiry != null) {
            token.expiresOn = expiry.isNull() ? null : moment(expiry);
        }
        if (change.rotateKey()) {
            token.newKey(secrets);
        }
    }

    private Uni<ApiToken> own(Caller caller, long id, LockModeType lock) {
        return requireAccount(caller).chain(() -> ApiToken.owned(caller.userId(), id, lock));
    }

    Uni<Grant> requireAccount(Caller caller) {
        return authoriser.require(caller, Operation.MANAGE_OWN_TOKENS, Scope.ROOT);
    }

    private static Uni<Long> requireRoom(Caller caller) {
        return ApiToken.count("accountId", caller.userId())
                .invoke(count -> Limits.check(count + 1, Limits.API_TOKENS_PER_ACCOUNT, "An account", "API tokens"));
    }

    private static TokenScopes scopesAfter(TokenUpdate change, ApiToken token) {
        JsonNode permissions = change.permissions();
        try {
            return permissions == null ? token.scopes() : TokenScopes.parse(token.workspaceId, permissions);
        } catch (InvalidValueException problem) {
            throw Problems.at("permissions", problem);
        }
    }

    private static Instant moment(JsonNode value) {
        try {
            OffsetDateTime moment = OffsetDateTime.parse(value.asText());
            if (moment.getYear() < LocalDate.EPOCH.getYear() || moment.getYear() > LAST_YEAR) {
                throw notAMoment();
            }
            return moment.toInstant().truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeParseException e) {
            throw notAMoment();
        }
    }

    private static RowhouseException notAMoment() {
        return Problems.at(
                "expires_on",
                new InvalidValueException(
                        "This must be null, or a date and time with its offset, such as 2030-01-31T12:00:00Z."));
    }
}
