package dev.rowhouse.gateway.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Serves the web client: its one page at each of its addresses, and its assets. Every other request passes on. */
@Singleton
final class WebClient {
    /** Before the gateway's own route, which answers whatever is left. */
    private static final int ORDER = 90;

    /** The first segments of the addresses in the client's {@code app/router.tsx}. */
    private static final Pattern PAGE = Pattern.compile(
            "/|/(login|signup|forgot-password|reset-password"
                    + "|verify-email-address|workspace-invitation|workspace|database|trash|account|admin|api-reference|form|public)(/.*)?");

    /** Shared views and forms are made to be embedded in other sites. */
    private static final Pattern EMBEDDABLE = Pattern.compile("/(form|public)/.*");

    private static final Pattern ASSET = Pattern.compile("/assets/\\w[\\w.-]*");
    private static final String NONCE_PLACEHOLDER = "CSP_NONCE";

    private final SecureRandom random = new SecureRandom();
    private final WebFiles files;

    WebClient(WebFiles files) {
        this.files = files;
    }

    void routes(@Observes Router router) {
        router.route().order(ORDER).handler(this::dispatch);
    }

    private void dispatch(RoutingContext context) {
        HttpMethod method = context.request().method();
        boolean reads = method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD);
        String path = context.request().path();
        if (reads && path != null && PAGE.matcher(path).matches()) {
            serve(context, "/index.html", file -> sendPage(context.response(), file, path));
        } else if (reads && path != null && ASSET.matcher(path).matches()) {
            serve(context, path, file -> sendAsset(context, file));
        } else {
            context.next();
        }
    }

    private void serve(RoutingContext context, String name, Consumer<WebFiles.File> send) {
        files.find(name).onFailure(context::fail).onSuccess(file -> file.ifPresentOrElse(send, context::next));
    }

    /** The nonce admits the style elements that the client's components add, and no others. */
    private void sendPage(HttpServerResponse response, WebFiles.File page, String path) {
        byte[] secret = new byte[16];
        random.nextBytes(secret);
        String nonce = HexFormat.of().formatHex(secret);
        String ancestors = EMBEDDABLE.matcher(path).matches() ? "*" : "'none'";
        describe(response, page)
                .putHeader("Content-Security-Policy", policy(nonce, ancestors))
                // Addresses hold the slugs of shared views and the tokens of invitations.
                .putHeader("Referrer-Policy", "no-referrer")
                .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                .end(page.plain().toString(UTF_8).replace(NONCE_PLACEHOLDER, nonce));
    }

    private static String policy(String nonce, String ancestors) {
        return "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + nonce + "'; img-src 'self' data:;"
                + " media-src 'self'; font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors "
                + ancestors;
    }

    /** An asset's name holds a hash of its content, so it never changes. */
    private static void sendAsset(RoutingContext context, WebFiles.File asset) {
        String accepted = context.request().getHeader(HttpHeaders.ACCEPT_ENCODING);
        HttpServerResponse response = describe(context.response(), asset)
                .putHeader(HttpHeaders.CACHE_CONTROL, "public, max-age=31536000, immutable")
                .putHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
        if (accepted != null && accepted.contains("gzip")) {
            response.putHeader(HttpHeaders.CONTENT_ENCODING, "gzip").end(asset.gzipped());
        } else {
            response.end(asset.plain());
        }
    }

    private static HttpServerResponse describe(HttpServerResponse response, WebFiles.File file) {
        return response.putHeader(HttpHeaders.CONTENT_TYPE, file.type()).putHeader("X-Content-Type-Options", "nosniff");
    }
}
