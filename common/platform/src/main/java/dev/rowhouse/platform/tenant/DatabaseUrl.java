package dev.rowhouse.platform.tenant;

import dev.rowhouse.connection.InvalidUrlException;
import dev.rowhouse.connection.PostgresUrl;
import dev.rowhouse.model.error.ErrorCode;

/**
 * Where a tenant's database is. One on the controller's own server is stored as its path alone, so that it follows
 * that server to another port or password.
 */
public record DatabaseUrl(String stored) {
    public static DatabaseUrl besideController(String databaseName) {
        return new DatabaseUrl("/" + databaseName);
    }

    public static DatabaseUrl given(String url) {
        try {
            if (!PostgresUrl.parse(url).database().matches("[\\w-]{1,63}")) {
                throw ErrorCode.ERROR_BAD_REQUEST.because(
                        "A database's name has up to 63 letters, digits, hyphens and underscores.");
            }
        } catch (InvalidUrlException invalid) {
            throw ErrorCode.ERROR_BAD_REQUEST.because(String.valueOf(invalid.getMessage()));
        }
        return new DatabaseUrl(url);
    }

    public boolean isBesideController() {
        return stored.startsWith("/");
    }

    public PostgresUrl resolve(PostgresUrl controller) {
        return isBesideController() ? controller.withDatabase(stored.substring(1)) : PostgresUrl.parse(stored);
    }

    @Override
    public String toString() {
        return isBesideController() ? stored : PostgresUrl.parse(stored).toString();
    }
}
