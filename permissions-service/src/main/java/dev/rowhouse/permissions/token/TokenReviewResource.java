package dev.rowhouse.permissions.token;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * After a password reset, the account's owner keeps or revokes each API token. That includes the tokens of workspaces in
 * the trash, which work again after a restore.
 */
@Singleton
@Path("/api/user/tokens-to-review")
@Tag(name = "Database tokens")
public final class TokenReviewResource {
    private final Database database;
    private final ApiTokens tokens;

    TokenReviewResource(Database database, ApiTokens tokens) {
        this.database = database;
        this.tokens = tokens;
    }

    public record TokenReview(
            @Size(max = Limits.API_TOKENS_PER_ACCOUNT) @Nullable
            List<@NotNull Long> revoke,

            @Size(max = Limits.API_TOKENS_PER_ACCOUNT) @Nullable
            List<@NotNull Long> keep) {}

    /** @param workspace its name */
    public record TokenToReview(long id, String name, String workspace, Instant createdOn) {
        static TokenToReview read(Row row) {
            return new TokenToReview(
                    row.getLong(0),
                    row.getString(1),
                    row.getString(2),
                    row.getOffsetDateTime(3).toInstant());
        }
    }

    /** The name of a workspace that the caller has left is no longer theirs to read, and its tokens reach nothing. */
    @GET
    public Uni<List<TokenToReview>> listTokensToReview() {
        Caller caller = Caller.current();
        Sql waiting = Sql.of("""
                select token.id, token.name, workspace.name, token.created_on
                from permissions.api_token token
                join permissions.member using (account_id, workspace_id)
                join permissions.workspace on workspace.id = token.workspace_id
                where account_id = ? and needs_review order by token.id""", caller.userId());
        return database.snapshot(
                () -> tokens.requireAccount(caller).chain(() -> database.list(waiting, TokenToReview::read)));
    }

    /** An id that is not of one of the caller's tokens is passed over: another tab may have revoked it. */
    @POST
    public Uni<Void> reviewTokens(TokenReview request) {
        Caller caller = Caller.current();
        List<Long> revoke = requireNonNullElse(request.revoke(), List.of());
        Sql kept = Sql.of(
                "update permissions.api_token set needs_review = false where account_id = ? and id = any(?)",
                caller.userId(),
                Sql.ids(requireNonNullElse(request.keep(), List.of())));
        return database.transaction(() -> tokens.requireAccount(caller)
                .chain(() -> ApiToken.find("accountId = ?1 order by workspaceId, id", caller.userId())
                        .withLock(LockModeType.PESSIMISTIC_WRITE)
                        .<ApiToken>list())
                .map(own ->
                        own.stream().filter(token -> revoke.contains(token.id)).toList())
                .call(() -> database.execute(kept))
                .chain(revoked -> Async.forEach(revoked, token -> tokens.revoke(caller, token))));
    }
}
