package dev.rowhouse.platform.tenant;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.error.ErrorCode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a tenant's database is. One on the controller's own server is stored as its path alone, so that it follows
 * that server to another port or password.
 */
record DatabaseUrl(String stored) {
    private static final Pattern FORM = Pattern.compile(
            "(?<server>postgres(?:ql)?://(?:[^/@]*@)?(?<address>[^/@?]+))/(?<name>[\\w-]{1,63})(?<options>\\?.*)?");

    static DatabaseUrl besideController(String databaseName) {
        return new DatabaseUrl("/" + databaseName);
    }

    static DatabaseUrl given(String url) {
        parse(url);
        return new DatabaseUrl(url);
    }

    String resolve(String controllerUrl) {
        return stored.startsWith("/") ? withDatabase(controllerUrl, stored.substring(1)) : stored;
    }

    /** Another database on the same server. */
    static String withDatabase(String url, String name) {
        Matcher parts = parse(url);
        return parts.group("server") + "/" + name + requireNonNullElse(parts.group("options"), "");
    }

    static String withoutCredentials(String url) {
        Matcher parts = parse(url);
        return parts.group("address") + "/" + parts.group("name");
    }

    private static Matcher parse(String url) {
        Matcher parts = FORM.matcher(url);
        if (!parts.matches()) {
            throw ErrorCode.ERROR_BAD_REQUEST.because(
                    "A database URL has the form postgresql://user:password@host:port/database, where the database's"
                            + " name has only letters, digits, hyphens and underscores.");
        }
        return parts;
    }
}
