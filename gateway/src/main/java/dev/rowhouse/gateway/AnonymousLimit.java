package dev.rowhouse.gateway;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Caches;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Limits what one address may ask of the routes that need no account, minute by minute, at this gateway. */
@Singleton
final class AnonymousLimit {
    private static final Duration WINDOW = Duration.ofMinutes(1);
    private static final int ADDRESSES = 100_000;

    /** Checking a password is slow on purpose, and guessing one should be too. An upload takes up storage. */
    private static final int HIGH_COST = 20;

    private static final Pattern SHARED =
            Pattern.compile("/api/database/views/(.+/public/.*|form/.*|[^/]+/(row|link-row-field-lookup)/.*)");
    private static final Pattern COSTLY = Pattern.compile(".*/(public/auth|upload-file)\\b.*");

    private final ClientAddresses addresses;
    private final long perMinute;
    private final Cache<String, AtomicLong> spent =
            Caches.builder().maximumSize(ADDRESSES).expireAfterWrite(WINDOW).build();

    AnonymousLimit(
            ClientAddresses addresses,
            @ConfigProperty(name = "rowhouse.anonymous-requests-per-minute", defaultValue = "1200") long perMinute) {
        this.addresses = addresses;
        this.perMinute = perMinute;
    }

    /** Counts the request if it is for a shared view, and throws if its address has had its share. */
    void admit(RoutingContext context, String path) {
        if (perMinute == 0 || !path.startsWith("/api/database/views/")) {
            return;
        }
        // A service ignores the parameters that follow a semicolon in a segment, so they must not disguise a route.
        String route = path.replaceAll(";[^/]*", "");
        if (!SHARED.matcher(route).matches()) {
            return;
        }
        String client = addresses.of(context.request());
        int cost = COSTLY.matcher(route).matches() ? HIGH_COST : 1;
        // The request that crosses the limit is the last to pass, so that a low limit still lets a password in.
        if (spent.get(client, address -> new AtomicLong()).getAndAdd(cost) >= perMinute) {
            context.response().putHeader(HttpHeaders.RETRY_AFTER, Long.toString(WINDOW.toSeconds()));
            throw ErrorCode.ERROR_TOO_MANY_REQUESTS.because(
                    "This address has made too many requests to shared views. Wait a minute.");
        }
    }
}
