package dev.rowhouse.systemtests.access;

import static dev.rowhouse.systemtests.client.Json.object;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.User;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gateway is not what keeps people out: each service checks for itself. */
class DirectCallsTest extends SystemTest {
    @ParameterizedTest
    @CsvSource({
        "permissions-service, GET, /api/workspaces/",
        "schema-service, GET, /api/applications/",
        "rows-service, GET, /api/database/rows/table/1/",
        "trash-service, GET, /api/trash/",
        "actions-service, PATCH, /api/user/undo/"
    })
    void aServiceRefusesACallWithoutAValidToken(String name, String method, String path) {
        Api service = directly(name).withHeader("ClientSessionId", "tab");
        Object body = method.equals("GET") ? null : object("scopes", object());

        service.send(method, path, body).hasStatus(401);
        service.withToken(withAnotherSignature()).send(method, path, body).fails(401, "ERROR_INVALID_ACCESS_TOKEN");
    }

    @ParameterizedTest
    @CsvSource({
        "permissions-service, POST, /internal/permissions/check",
        "schema-service, GET, /internal/tables/1/definition"
    })
    void aUsersTokenDoesNotOpenInternalRoutes(String name, String method, String path) {
        Api service = directly(name);
        Object body = method.equals("GET") ? null : object();

        service.send(method, path, body).hasStatus(401);
        service.withToken(signUp("Ada").accessToken()).send(method, path, body).hasStatus(401);
    }

    private Api directly(String name) {
        return Api.of("http://127.0.0.1:" + rowhouse.portOf(name));
    }

    /** Well formed in every part, but signed for other claims. */
    private String withAnotherSignature() {
        User ada = signUp("Ada");
        String claims = ada.accessToken().substring(0, ada.accessToken().lastIndexOf('.'));
        String other = signUp("Bo").accessToken();
        return claims + other.substring(other.lastIndexOf('.'));
    }
}
