package dev.rowhouse.permissions.invitation;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import io.smallrye.jwt.build.Jwt;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes and reads the links that inviters pass on. A link shows its invitation; it lets nobody in. */
@Singleton
final class InvitationLinks {
    /** Not the issuer of access tokens, so that neither kind passes for the other. */
    private static final String ISSUER = "rowhouse-invitations";

    private final Secrets secrets;
    private final Duration life;
    private final JWTParser parser;

    InvitationLinks(
            Secrets secrets,
            @ConfigProperty(name = "rowhouse.invitation-link-life", defaultValue = "P7D") Duration life) {
        JWTAuthContextInfo rules = new JWTAuthContextInfo(secrets.tokenKey(), ISSUER);
        rules.setSignatureAlgorithm(Set.of(SignatureAlgorithm.HS256));
        this.secrets = secrets;
        this.life = life;
        this.parser = new DefaultJWTParser(rules);
    }

    /** A link that leads elsewhere would hand its token to another site. */
    static void requireOwnPage(String page, String publicUrl) {
        Optional<String> host = hostOf(page);
        if (host.isEmpty() || !host.equals(hostOf(publicUrl))) {
            throw ErrorCode.ERROR_HOSTNAME_IS_NOT_ALLOWED.because(
                    "base_url must be an http or https URL on the same host as " + publicUrl + ".");
        }
    }

    String linkTo(Invitation invitation, String page) {
        String token = Jwt.issuer(ISSUER)
                .subject(invitation.id.toString())
                .claim(Token.TENANT_CLAIM, Tenant.current().id())
                .expiresIn(life)
                .jws()
                .algorithm(SignatureAlgorithm.HS256)
                .sign(secrets.tokenKey());
        return page + (page.endsWith("/") ? "" : "/") + token;
    }

    long invitationId(String token) {
        try {
            return Optional.of(parser.parse(token))
                    .filter(claims -> Tenant.current().id().equals(claims.getClaim(Token.TENANT_CLAIM)))
                    .map(claims -> Long.parseLong(claims.getSubject()))
                    .orElseThrow(InvitationLinks::badToken);
        } catch (ParseException e) {
            throw badToken();
        }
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

    private static RowhouseException badToken() {
        return ErrorCode.BAD_TOKEN_SIGNATURE.because("This link has expired or is not valid. Ask to be invited again.");
    }
}
