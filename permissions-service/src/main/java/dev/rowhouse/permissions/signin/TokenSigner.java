package dev.rowhouse.permissions.signin;

import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.ApiKey;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.inject.Singleton;
import java.time.Duration;

@Singleton
public record TokenSigner(Secrets secrets) {
    static final Duration ACCESS_LIFE = Duration.ofMinutes(10);
    static final Duration REFRESH_LIFE = Duration.ofDays(7);

    /** An access token that stands for an API token's key. */
    public String sign(long ownerId, ApiKey key, Duration life) {
        JwtClaimsBuilder claims =
                Jwt.claim(Token.API_TOKEN_CLAIM, key.tokenId()).claim(Token.GENERATION_CLAIM, key.generation());
        return sign(Token.Kind.ACCESS, ownerId, claims.expiresIn(life));
    }

    public String sign(Token.Kind kind, SignIn signIn) {
        Duration life = kind == Token.Kind.ACCESS ? ACCESS_LIFE : REFRESH_LIFE;
        return sign(
                kind,
                signIn.accountId,
                Jwt.claim(Token.SIGN_IN_CLAIM, signIn.id).expiresIn(life));
    }

    private String sign(Token.Kind kind, long accountId, JwtClaimsBuilder claims) {
        return claims.issuer(Token.ISSUER)
                .subject(Long.toString(accountId))
                .claim(Token.KIND_CLAIM, kind.claim())
                .claim(Token.TENANT_CLAIM, Tenant.current().id())
                .claim(Token.USER_CLAIM, accountId)
                .jws()
                .algorithm(SignatureAlgorithm.HS256)
                .sign(secrets.tokenKey());
    }
}
