package dev.rowhouse.permissions;

import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.tenant.Tenant;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.specification.RequestSpecification;
import java.util.Map;
import java.util.UUID;

/** A new user, who sends requests as the gateway would pass them on. */
public record Client(long userId, String accessToken, String refreshToken) {
    public static Client signUp() {
        JsonPath reply = anonymous()
                .body(Map.of(
                        "name",
                        "Ada",
                        "email",
                        UUID.randomUUID() + "@example.com",
                        "password",
                        "correct horse 42",
                        "authenticate",
                        true))
                .post("/api/user/")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        return new Client(reply.getLong("user.id"), reply.getString("access_token"), reply.getString("refresh_token"));
    }

    public static RequestSpecification anonymous() {
        return RestAssured.given().contentType(ContentType.JSON).header(Headers.TENANT, Tenant.DEFAULT);
    }

    public static RequestSpecification withToken(String token) {
        return anonymous().header("Authorization", "JWT " + token);
    }

    public RequestSpecification request() {
        return withToken(accessToken);
    }

    public long createWorkspace() {
        return request()
                .body(Map.of("name", "Work"))
                .post("/api/workspaces/")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath()
                .getLong("id");
    }
}
