package dev.rowhouse.permissions.invitation;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.permissions.mail.PageLinks;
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
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes and reads invitations' links. A link shows its invitation, and lets the invited address sign up. */
@Singleton
final class InvitationLinks {
    /** Not the issuer of access tokens, so that neither kind passes for the other. */
    private static final String ISSUER = "rowhouse-invitations";

    private static final String MAILED_CLAIM = "mailed";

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

    /** @param mailed whether the link went only to the invited address, so that having it proves the address */
    record Link(long invitationId, boolean mailed) {}

    String write(Link link, String page) {
        String token = Jwt.issuer(ISSUER)
                .subject(Long.toString(link.invitationId()))
                .claim(MAILED_CLAIM, link.mailed())
                .claim(Token.TENANT_CLAIM, Tenant.current().id())
                .expiresIn(life)
                .jws()
                .algorithm(SignatureAlgorithm.HS256)
                .sign(secrets.tokenKey());
        return PageLinks.link(page, token);
    }

    Link read(String token) {
        try {
            return Optional.of(parser.parse(token))
                    .filter(claims -> Tenant.current().id().equals(claims.getClaim(Token.TENANT_CLAIM)))
                    .map(claims -> new Link(
                            Long.parseLong(claims.getSubject()),
                            String.valueOf(claims.<Object>getClaim(MAILED_CLAIM))
                                    .equals("true")))
                    .orElseThrow(InvitationLinks::badToken);
        } catch (ParseException e) {
            throw badToken();
        }
    }

    private static RowhouseException badToken() {
        return ErrorCode.BAD_TOKEN_SIGNATURE.because("This link has expired or is not valid. Ask to be invited again.");
    }
}
