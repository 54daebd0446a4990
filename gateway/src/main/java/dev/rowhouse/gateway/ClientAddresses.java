package dev.rowhouse.gateway;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Where a request comes from. Each proxy appends its peer to {@code X-Forwarded-For}, so only as many entries from the
 * end as there are trusted proxies were not written by the visitor.
 */
@Singleton
public final class ClientAddresses {
    /** Some proxies add the port, which is new with each connection. */
    private static final Pattern WITH_PORT = Pattern.compile("^(?:\\[(.+)\\]|([0-9.]+))(?::[0-9]+)?$");

    private final int hops;

    ClientAddresses(@ConfigProperty(name = "rowhouse.trusted-proxy-hops", defaultValue = "0") int hops) {
        if (hops < 0) {
            throw new IllegalArgumentException("ROWHOUSE_TRUSTED_PROXY_HOPS must be 0 or more.");
        }
        this.hops = hops;
    }

    public String of(HttpServerRequest request) {
        List<String> forwarded = request.headers().getAll("X-Forwarded-For").stream()
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .toList();
        // With too few entries, the request has not come through the trusted proxies.
        if (hops == 0 || forwarded.size() < hops) {
            return request.connection().remoteAddress().host();
        }
        return WITH_PORT.matcher(forwarded.get(forwarded.size() - hops).strip()).replaceFirst("$1$2");
    }
}
