package dev.rowhouse.permissions.token;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorBody;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.permissions.user.EntityWithId;
import dev.rowhouse.permissions.user.Passwords;
import dev.rowhouse.permissions.user.RandomText;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.event.Event;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** A key with which a program works on the rows of one workspace, in its owner's name. */
@Entity
@DynamicUpdate
@Table(schema = "permissions", name = "api_token")
public class ApiToken extends EntityWithId {
    private static final int KEY_LENGTH = 32;

    /** A token is hidden while its workspace is in the trash. */
    private static final String OWNED =
            "accountId = ?1 and workspaceId in (select w.id from Workspace w where w.state = LIVE)";

    public long accountId;
    public long workspaceId;
    public String name;
    public String keyHash;
    public String encryptedKey;
    public long generation;
    public String scopes;
    public @Nullable Instant expiresOn;

    /** A key is long and random, so a fast hash will do. It needs no secret, so keys outlive a change of that. */
    static String hashOf(String key) {
        return Passwords.digest(key);
    }

    static Uni<List<ApiToken>> ownedBy(long accountId) {
        return list(OWNED + " order by id", accountId);
    }

    static Uni<ApiToken> owned(long accountId, long id, LockModeType lock) {
        return firstOrFail(find(OWNED + " and id = ?2", accountId, id).withLock(lock), () -> missing(id));
    }

    void newKey(Secrets secrets) {
        String key = RandomText.of(KEY_LENGTH);
        keyHash = hashOf(key);
        encryptedKey = secrets.encrypt(key);
        // Following the clock, a generation is not used twice even after a backup is restored.
        generation = Math.max(generation + 1, System.currentTimeMillis());
    }

    TokenScopes scopes() {
        return TokenScopes.parse(workspaceId, Json.read(scopes, JsonNode.class));
    }

    void limitTo(TokenScopes allowed) {
        scopes = allowed.toJson().toString();
    }

    Event event(TokenEvent.Type type) {
        return Event.of(type, workspaceId, new TokenEvent(id, name));
    }

    /** The code is a 401 for a key that is shown as a credential, but a 404 for an id that is asked about. */
    private static WebApplicationException missing(long id) {
        ErrorBody body = ErrorCode.ERROR_TOKEN_DOES_NOT_EXIST
                .because("You have no API token with the id " + id + ".")
                .body();
        return new WebApplicationException(Response.status(Response.Status.NOT_FOUND)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .entity(Json.write(body))
                .build());
    }
}
