package dev.rowhouse.platform.sharing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.tenant.Tenant;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The tokens that a shared view's password gives. One opens one view, until its slug or its password changes. */
@Singleton
public record ViewTokens(Secrets secrets) {
    private static final Duration LIFETIME = Duration.ofDays(7);
    private static final Pattern TOKEN = Pattern.compile("([0-9]{1,12})\\.[\\w-]+");

    /** @param passwordStamp changes whenever a password is set */
    public String issue(String slug, String passwordStamp) {
        return token(slug, passwordStamp, Instant.now().plus(LIFETIME).getEpochSecond());
    }

    boolean opens(@Nullable String token, String slug, String passwordStamp) {
        Matcher offered = TOKEN.matcher(requireNonNullElse(token, ""));
        if (!offered.matches()) {
            return false;
        }
        long expires = Long.parseLong(offered.group(1));
        return expires > Instant.now().getEpochSecond()
                && MessageDigest.isEqual(
                        offered.group().getBytes(UTF_8),
                        token(slug, passwordStamp, expires).getBytes(UTF_8));
    }

    /** What is signed has spaces, which a JWT's signed part never has, so neither can pass for the other. */
    private String token(String slug, String passwordStamp, long expires) {
        String claim = String.join(" ", "view", Tenant.current().id(), slug, passwordStamp, Long.toString(expires));
        return expires + "." + secrets.sign(claim);
    }
}
