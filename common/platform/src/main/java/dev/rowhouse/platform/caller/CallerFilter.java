package dev.rowhouse.platform.caller;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.tenant.Tenants;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/** Runs before every route: establishes who calls and binds their tenant, or refuses. */
@ApplicationScoped // Made at first use: filters are registered before Vert.x exists.
class CallerFilter {
    private static final String WEB_SOCKET_ID = "WebSocketId";
    private static final Pattern CLIENT_SESSION = Pattern.compile("[0-9A-Za-z-]{1,256}");
    private static final Pattern UUID_FORM = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Tenants tenants;
    private final TokenVerifier tokens;
    private final Secrets secrets;

    CallerFilter(Tenants tenants, TokenVerifier tokens, Secrets secrets) {
        this.tenants = tenants;
        this.tokens = tokens;
        this.secrets = secrets;
    }

    @ServerRequestFilter
    Uni<Void> admit(HttpServerRequest request, ResourceInfo route) {
        String tenant = request.getHeader(Headers.TENANT);
        PublicUrl.bind(request.getHeader(Headers.PUBLIC_URL));
        if (route.getResourceClass().getAnnotation(Path.class).value().startsWith("/internal/")) {
            return admitService(request, tenant);
        }
        if (tenant != null && route.getResourceMethod().isAnnotationPresent(Open.class)) {
            return tenants.bind(tenant);
        }

        Token token = accessToken(request.getHeader(HttpHeaders.AUTHORIZATION));
        if (tenant != null && !tenant.equals(token.tenant())) {
            throw ErrorCode.ERROR_INVALID_ACCESS_TOKEN.because("The access token belongs to another tenant.");
        }
        String session =
                header(request, Headers.CLIENT_SESSION, CLIENT_SESSION, "up to 256 letters, digits and hyphens");
        String group = header(request, Headers.ACTION_GROUP, UUID_FORM, "a UUID");
        new Caller(token.actor(), session, group == null ? null : UUID.fromString(group), webSocketId(request)).bind();
        return tenants.bind(token.tenant());
    }

    private Uni<Void> admitService(HttpServerRequest request, @Nullable String tenant) {
        if (tenant == null || !secrets.isServiceCredential(request.getHeader(Headers.SERVICE_CREDENTIAL))) {
            throw ErrorCode.ERROR_NOT_AUTHENTICATED.because("Only Rowhouse's own services may use this route.");
        }
        new Caller(Json.read(requireNonNull(request.getHeader(Headers.ACTOR)), Actor.class), null, null).bind();
        return tenants.bind(tenant);
    }

    private Token accessToken(@Nullable String authorization) {
        String jwt = Authorization.credential(authorization, Authorization.Scheme.JWT)
                .orElseThrow(() -> ErrorCode.ERROR_NOT_AUTHENTICATED.because(
                        "Sign in, and send the header \"Authorization: JWT <access_token>\"."));
        return tokens.verify(jwt, Token.Kind.ACCESS)
                .orElseThrow(() -> ErrorCode.ERROR_INVALID_ACCESS_TOKEN.because(
                        "The access token has expired or is not valid. Refresh it, or sign in again."));
    }

    /** What is no UUID names no socket, so it is as good as no header. */
    private static @Nullable UUID webSocketId(HttpServerRequest request) {
        String id = request.getHeader(WEB_SOCKET_ID);
        return id != null && UUID_FORM.matcher(id).matches() ? UUID.fromString(id) : null;
    }

    private static @Nullable String header(HttpServerRequest request, String name, Pattern form, String inWords) {
        String value = request.getHeader(name);
        if (value == null || value.isEmpty()) {
            return null;
        }
        if (!form.matcher(value).matches()) {
            throw ErrorCode.ERROR_INVALID_HEADER.because("The header " + name + " must be " + inWords + ".");
        }
        return value;
    }
}
