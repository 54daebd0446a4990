package dev.rowhouse.permissions.token;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.platform.Secrets;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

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
        @Nullable Instant expiresOn) {
    static ShownToken of(ApiToken token, Secrets secrets) {
        return new ShownToken(
                token.id,
                token.name,
                token.workspaceId,
                secrets.tryDecrypt(token.encryptedKey).orElse(null),
                token.scopes().toJson(),
                token.expiresOn);
    }
}
