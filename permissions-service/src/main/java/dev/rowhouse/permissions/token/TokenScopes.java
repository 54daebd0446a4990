package dev.rowhouse.permissions.token;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Selection;
import io.smallrye.mutiny.Uni;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an API token may do at most. Its owner's rights narrow that further. */
public final class TokenScopes {
    private final long workspaceId;
    private final Map<TokenRight, Reach> reaches = new EnumMap<>(TokenRight.class);

    private TokenScopes(long workspaceId, Function<TokenRight, Reach> reachOf) {
        this.workspaceId = workspaceId;
        Stream.of(TokenRight.values()).forEach(right -> reaches.put(right, reachOf.apply(right)));
    }

    static TokenScopes wholeWorkspace(long workspaceId) {
        return new TokenScopes(workspaceId, right -> Reach.EVERYWHERE);
    }

    /** Reads the API's {@code permissions} object, which is also the stored form. */
    static TokenScopes parse(long workspaceId, JsonNode permissions) {
        if (permissions.size() != TokenRight.values().length
                || !Stream.of(TokenRight.values()).allMatch(right -> permissions.has(right.key()))) {
            throw new InvalidValueException("This must have exactly the keys create, read, update and delete.");
        }
        return new TokenScopes(workspaceId, right -> Reach.parse(permissions.get(right.key())));
    }

    /** The scopes that the token has now. One that is gone allows nothing. */
    public static Uni<TokenScopes> of(Database database, ApiKey key) {
        return database.find(
                        Sql.of("select workspace_id, scopes from permissions.api_token where id = ?", key.tokenId()),
                        row -> parse(row.getLong(0), Json.read(row.getString(1), JsonNode.class)))
                .map(found -> found.orElseThrow(ApiKey::refused));
    }

    /** Where in a workspace the token may do the operation. */
    public Selection where(Operation operation, long workspace) {
        // An upload belongs to no workspace. Putting it in a cell is what needs a right.
        if (operation == Operation.UPLOAD_FILE) {
            return Selection.all();
        }
        if (workspace != workspaceId) {
            return Selection.none();
        }
        // Every token may learn which workspace is its own, to list the tables that it reaches there.
        if (operation == Operation.LIST_DATABASES) {
            return Selection.all();
        }
        return TokenRight.sufficientFor(operation).stream()
                .map(right -> requireNonNull(reaches.get(right)).selection())
                .reduce(Selection.none(), Selection::or);
    }

    public boolean allow(Operation operation, Scope scope) {
        return where(operation, scope.workspaceId()).contains(scope);
    }

    /** The refusal for what {@link #allow} does not allow. */
    public static RowhouseException refusal(Operation operation) {
        return ErrorCode.ERROR_NO_PERMISSION_TO_TABLE.because(
                "The API token's permissions do not include " + operation.apiName() + " here.");
    }

    long workspaceId() {
        return workspaceId;
    }

    ObjectNode toJson() {
        ObjectNode permissions = Json.object();
        reaches.forEach((right, reach) -> permissions.set(right.key(), reach.toJson()));
        return permissions;
    }

    /** The databases, or the tables, that any of the rights lists. */
    Set<Long> named(Function<Reach, Set<Long>> ids) {
        return reaches.values().stream().map(ids).flatMap(Set::stream).collect(toSet());
    }
}
