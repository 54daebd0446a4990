package dev.rowhouse.permissions.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.hamcrest.Matchers.equalTo;

import dev.rowhouse.permissions.Client;
import dev.rowhouse.permissions.RealPostgres;
import dev.rowhouse.platform.Secrets;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import io.smallrye.jwt.algorithm.SignatureAlgorithm;
import io.smallrye.jwt.build.Jwt;
import io.smallrye.jwt.build.JwtClaimsBuilder;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.Base64;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class TokensTest {
    @Inject
    Secrets secrets;

    private Client ada;

    @BeforeEach
    void signUp() {
        ada = Client.signUp();
    }

    /** Shows that the tokens below are refused for what was changed, and not for having been signed here. */
    @Test
    void theSameClaimsSignedAgainAreAccepted() {
        use(sign(claimsOf(ada.accessToken()), secrets)).statusCode(200);
        refresh(sign(claimsOf(ada.refreshToken()), secrets)).statusCode(200);
    }

    @Test
    void anExpiredAccessTokenIsRefused() {
        assertNoAccess(expired(ada.accessToken()));
    }

    @Test
    void anExpiredRefreshTokenIsRefused() {
        assertNoRefresh(expired(ada.refreshToken()));
    }

    @Test
    void tokensOfAnotherInstallationAreRefused() {
        Secrets other = new Secrets(UUID.randomUUID().toString());

        assertNoAccess(sign(claimsOf(ada.accessToken()), other));
        assertNoRefresh(sign(claimsOf(ada.refreshToken()), other));
    }

    @Test
    void aSignatureDoesNotCoverAnotherUsersClaims() {
        String[] own = ada.accessToken().split("\\.");
        String[] other = Client.signUp().accessToken().split("\\.");

        assertNoAccess(String.join(".", own[0], other[1], own[2]));
    }

    @Test
    void anUnsignedTokenIsRefused() {
        String header = Base64.getUrlEncoder().withoutPadding().encodeToString("{\"alg\":\"none\"}".getBytes(UTF_8));

        assertNoAccess(header + "." + ada.accessToken().split("\\.")[1] + ".");
    }

    @Test
    void neitherKindOfTokenStandsInForTheOther() {
        assertNoAccess(ada.refreshToken());
        assertNoRefresh(ada.accessToken());
    }

    @Test
    void aRefreshTokenGivesAWorkingAccessToken() {
        String renewed = refresh(ada.refreshToken()).statusCode(200).extract().path("access_token");

        use(renewed).statusCode(200);
    }

    @Test
    void signingOutEndsTheRefreshToken() {
        Client.anonymous()
                .body(Map.of("refresh_token", ada.refreshToken()))
                .post("/api/user/token-blacklist/")
                .then()
                .statusCode(204);

        assertNoRefresh(ada.refreshToken());
    }

    /** By one second only, which the JWT library's allowance for clock skew would let through. */
    private String expired(String token) {
        Instant now = Instant.now();
        return sign(claimsOf(token).issuedAt(now.minusSeconds(600)).expiresAt(now.minusSeconds(1)), secrets);
    }

    private static JwtClaimsBuilder claimsOf(String token) {
        return Jwt.claimsJson(new String(Base64.getUrlDecoder().decode(token.split("\\.")[1]), UTF_8));
    }

    private static String sign(JwtClaimsBuilder claims, Secrets secrets) {
        return claims.jws().algorithm(SignatureAlgorithm.HS256).sign(secrets.tokenKey());
    }

    private static void assertNoAccess(String token) {
        use(token).statusCode(401).body("error", equalTo("ERROR_INVALID_ACCESS_TOKEN"));
    }

    private static void assertNoRefresh(String token) {
        refresh(token).statusCode(401).body("error", equalTo("ERROR_INVALID_REFRESH_TOKEN"));
    }

    private static ValidatableResponse use(String token) {
        return Client.withToken(token).get("/api/workspaces/").then();
    }

    private static ValidatableResponse refresh(String token) {
        return Client.anonymous()
                .body(Map.of("refresh_token", token))
                .post("/api/user/token-refresh/")
                .then();
    }
}
