package dev.rowhouse.permissions.mail;

import dev.rowhouse.model.error.ErrorCode;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Optional;

/** The pages that links lead to. */
public final class PageLinks {
    private PageLinks() {}

    /** A link that leads elsewhere would hand its token to another site. */
    public static void requireOwn(String page, String publicUrl) {
        Optional<String> host = hostOf(page);
        if (host.isEmpty() || !host.equals(hostOf(publicUrl))) {
            throw ErrorCode.ERROR_HOSTNAME_IS_NOT_ALLOWED.because(
                    "base_url must be an http or https URL on the same host as " + publicUrl + ".");
        }
    }

    public static String link(String page, String token) {
        return page + (page.endsWith("/") ? "" : "/") + token;
    }

    private static Optional<String> hostOf(String url) {
        try {
            return Optional.of(new URI(url.toLowerCase(Locale.ROOT)))
                    .filter(uri -> "http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))
                    .map(URI::getHost);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
