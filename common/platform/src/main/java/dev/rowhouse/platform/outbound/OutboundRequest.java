package dev.rowhouse.platform.outbound;

import dev.rowhouse.model.error.InvalidValueException;
import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A request to a user's URL.
 *
 * @param privateHeaders may hold credentials, so they go only to the URL's own origin
 * @param headers go wherever the request is redirected
 */
public record OutboundRequest(
        String method,
        WebAddress address,
        Map<String, String> privateHeaders,
        Map<String, String> headers,
        @Nullable Buffer body) {

    public MultiMap allHeaders() {
        MultiMap all = address.headers();
        privateHeaders.forEach(all::set);
        headers.forEach(all::set);
        return all;
    }

    /**
     * Another origin gets neither the private headers nor the URL's credentials.
     *
     * @throws InvalidValueException if the redirect must not be followed
     */
    OutboundRequest redirectedTo(String location, boolean mayLeaveHttps) {
        URL from = address.url();
        WebAddress next = resolve(from, location);
        URL to = next.url();
        if (!mayLeaveHttps
                && from.getProtocol().equals("https")
                && !to.getProtocol().equals("https")) {
            throw new InvalidValueException("It leads from https to http.");
        }
        if (!address.hasOriginOf(next)) {
            return new OutboundRequest(method, next, Map.of(), headers, body);
        }
        String authority = to.getUserInfo() == null ? from.getAuthority() : to.getAuthority();
        WebAddress withCredentials = WebAddress.parseLeniently(from.getProtocol() + "://" + authority + to.getFile());
        return new OutboundRequest(method, withCredentials, privateHeaders, headers, body);
    }

    private static WebAddress resolve(URL base, String location) {
        try {
            return WebAddress.parseLeniently(new URL(base, location).toString());
        } catch (MalformedURLException | InvalidValueException elsewhere) {
            throw new InvalidValueException("It redirects to something that is not an http or https URL.");
        }
    }
}
