package dev.rowhouse.permissions.signin;

import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.tenant.Tenant;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.Jwt;
import jakarta.inject.Singleton;
import java.time.Duration;

@Singleton
final class TokenSigner {
    static final Duration ACCESS_LIFE = Duration.ofMinutes(10);
    static final Duration REFRESH_LIFE = Duration.ofDays(7);

    private final Secrets secrets;

    TokenSigner(Secrets secrets) {
        this.secrets = secrets;
    }

    String sign(Token.Kind kind, SignIn signIn) {
        return Jwt.issuer(Token.ISSUER)
                .subject(Long.toString(signIn.accountId))
                .claim(Token.KIND_CLAIM, kind.claim())
                .claim(Token.TENANT_CLAIM, Tenant.current().id())
                .claim(Token.USER_CLAIM, signIn.accountId)
                .claim(Token.SIGN_IN_CLAIM, signIn.id)
                .expiresIn(kind == Token.Kind.ACCESS ? ACCESS_LIFE : REFRESH_LIFE)
                .jws()
                .algorithm(SignatureAlgorithm.HS256)
                .sign(secrets.tokenKey());
    }
}
