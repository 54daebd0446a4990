package dev.rowhouse.platform.caller;

import com.github.benmanes.caffeine.cache.Cache;
import dev.rowhouse.platform.Caches;
import dev.rowhouse.platform.Secrets;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.auth.principal.DefaultJWTParser;
import io.smallrye.jwt.auth.principal.JWTAuthContextInfo;
import io.smallrye.jwt.auth.principal.JWTParser;
import io.smallrye.jwt.auth.principal.ParseException;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Verifies JWTs, and remembers the good ones so that a busy client's is parsed once. */
@Singleton
public final class TokenVerifier {
    private final JWTParser parser;
    private final Cache<String, Token> verified =
            Caches.builder().maximumSize(10_000).build();

    TokenVerifier(Secrets secrets) {
        JWTAuthContextInfo rules = new JWTAuthContextInfo(secrets.tokenKey(), Token.ISSUER);
        rules.setSignatureAlgorithm(Set.of(SignatureAlgorithm.HS256));
        parser = new DefaultJWTParser(rules);
    }

    /** Empty unless Rowhouse signed the token, for this purpose, and it has not expired. */
    public Optional<Token> verify(String jwt, Token.Kind kind) {
        return Optional.ofNullable(verified.getIfPresent(jwt))
                .or(() -> parse(jwt))
                .filter(token -> token.kind() == kind && token.expires().isAfter(Instant.now()));
    }

    private Optional<Token> parse(String jwt) {
        try {
            JsonWebToken claims = parser.parse(jwt);
            Token token = new Token(
                    Token.Kind.valueOf(claims.<String>getClaim(Token.KIND_CLAIM).toUpperCase(Locale.ROOT)),
                    claims.getClaim(Token.TENANT_CLAIM),
                    actor(claims),
                    Instant.ofEpochSecond(claims.getExpirationTime()));
            verified.put(jwt, token);
            return Optional.of(token);
        } catch (ParseException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Actor actor(JsonWebToken claims) {
        long user = id(claims, Token.USER_CLAIM);
        return claims.containsClaim(Token.API_TOKEN_CLAIM)
                ? Actor.withApiKey(
                        user, new ApiKey(id(claims, Token.API_TOKEN_CLAIM), id(claims, Token.GENERATION_CLAIM)))
                : new Actor(user, id(claims, Token.SIGN_IN_CLAIM));
    }

    private static long id(JsonWebToken claims, String name) {
        return Long.parseLong(claims.getClaim(name).toString());
    }
}
