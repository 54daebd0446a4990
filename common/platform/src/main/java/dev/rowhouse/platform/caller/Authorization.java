package dev.rowhouse.platform.caller;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value of an {@code Authorization} header, or of one that is written like it. */
public record Authorization(Scheme scheme, String credential) {
    private static final Pattern SCHEME = Pattern.compile("(?i)(JWT|Bearer|Token) ");

    public enum Scheme {
        /** {@code JWT ...} or {@code Bearer ...}. */
        JWT,
        /** {@code Token ...}, with an API token's key. */
        API_TOKEN
    }

    /** The credential, if the header is there and has this scheme. */
    public static Optional<String> credential(@Nullable String header, Scheme scheme) {
        return parse(header).filter(parsed -> parsed.scheme() == scheme).map(Authorization::credential);
    }

    private static Optional<Authorization> parse(@Nullable String header) {
        String text = requireNonNullElse(header, "");
        Matcher parts = SCHEME.matcher(text);
        if (!parts.lookingAt()) {
            return Optional.empty();
        }
        Scheme scheme = parts.group(1).equalsIgnoreCase("Token") ? Scheme.API_TOKEN : Scheme.JWT;
        String credential = text.substring(parts.end()).trim();
        return credential.indexOf(' ') < 0 ? Optional.of(new Authorization(scheme, credential)) : Optional.empty();
    }
}
