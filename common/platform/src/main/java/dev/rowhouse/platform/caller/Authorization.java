package dev.rowhouse.platform.caller;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an {@code Authorization} header, or one that is written like it. */
public final class Authorization {
    private static final Pattern SCHEME = Pattern.compile("(?i)(JWT|Bearer|Token) ");

    private Authorization() {}

    public enum Scheme {
        /** {@code JWT ...} or {@code Bearer ...}. */
        JWT,
        /** {@code Token ...}, with an API token's key. */
        API_TOKEN
    }

    /** The credential, if the header is there and has this scheme. */
    public static Optional<String> credential(@Nullable String header, Scheme scheme) {
        String text = requireNonNullElse(header, "");
        Matcher parts = SCHEME.matcher(text);
        if (!parts.lookingAt()) {
            return Optional.empty();
        }
        Scheme given = parts.group(1).equalsIgnoreCase("Token") ? Scheme.API_TOKEN : Scheme.JWT;
        String credential = text.substring(parts.end()).trim();
        return scheme == given && credential.indexOf(' ') < 0 ? Optional.of(credential) : Optional.empty();
    }
}
