package dev.rowhouse.platform.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import io.vertx.core.MultiMap;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLDecoder;
import java.util.Base64;

/** An http or https URL that a user gave. */
public record WebAddress(URL url) {
    private static final int HIGHEST_PORT = 65_535;

    /** Reads the URL's form alone, and looks nothing up. */
    public static WebAddress parse(String url, int maxLength) {
        try {
            URL parsed = new URI(new URI(url).toASCIIString()).toURL();
            if (url.length() <= maxLength
                    && parsed.getProtocol().matches("https?")
                    && parsed.getHost().matches("[\\w.-]+|\\[[\\p{XDigit}:.]+]")
                    && parsed.getPort() != 0
                    && parsed.getPort() <= HIGHEST_PORT) {
                return new WebAddress(parsed);
            }
            throw notAUrl(maxLength);
        } catch (URISyntaxException | MalformedURLException | IllegalArgumentException e) {
            throw notAUrl(maxLength);
        }
    }

    /** People paste addresses with spaces in them, and servers redirect to such. */
    public static WebAddress parseLeniently(String url) {
        return parse(url.replace(" ", "%20").replace("|", "%7C"), Limits.URL_LENGTH);
    }

    boolean hasOriginOf(WebAddress other) {
        return url.getProtocol().equals(other.url.getProtocol())
                && url.getHost().equalsIgnoreCase(other.url.getHost())
                && port() == other.port();
    }

    /**
     * A request to the address that {@link AddressGuard} gave for the host. The name is used for the Host header and for
     * checking the certificate, and is not looked up again.
     */
    RequestOptions requestTo(InetAddress address) {
        return new RequestOptions()
                .setServer(SocketAddress.inetSocketAddress(port(), address.getHostAddress()))
                .setHost(url.getHost())
                .setPort(port())
                .setSsl(url.getProtocol().equals("https"))
                .setURI((url.getPath().isEmpty() ? "/" : "") + url.getFile())
                .setFollowRedirects(false);
    }

    /** Who asks, and the credentials in the URL if it has any. */
    MultiMap headers() {
        MultiMap headers = MultiMap.caseInsensitiveMultiMap().set("User-Agent", "Rowhouse");
        if (url.getUserInfo() != null) {
            String credentials = URLDecoder.decode(url.getUserInfo().replace("+", "%2B"), UTF_8);
            headers.set("Authorization", "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8)));
        }
        return headers;
    }

    private int port() {
        return url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
    }

    private static InvalidValueException notAUrl(int maxLength) {
        return new InvalidValueException("This must be an http or https URL of up to " + maxLength
                + " characters, with its host name in ASCII.");
    }
}
