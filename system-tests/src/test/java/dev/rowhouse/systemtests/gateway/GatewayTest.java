package dev.rowhouse.systemtests.gateway;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.RawHttp;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Alone
class GatewayTest extends SystemTest {
    @Test
    void anUnknownPathIsAJson404() {
        anonymous.get("no/such/thing/").fails(404, "URL_NOT_FOUND");
        signUp("Ada").api().get("database/rows/nonsense/").fails(404, "URL_NOT_FOUND");
    }

    @Test
    void theTrailingSlashIsOptional() {
        User ada = signUp("Ada");
        ada.createWorkspace("Work");

        assertThat(ada.api().get("workspaces").ok()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "/", "/api/..", "/api/database/tables/../../..", "/api/database/tables/%2e%2e/%2E%2E/%2e%2e"
            })
    void internalRoutesAreUnreachable(String prefix) {
        List<String> headers = List.of("Authorization: JWT " + signUp("Ada").accessToken());

        RawHttp.send(rowhouse.port(), "GET " + prefix + "/internal/tables/1/definition", headers, new byte[0])
                .fails(404, "URL_NOT_FOUND");
    }

    @Test
    void aServiceThatIsDownIsA503UntilItIsBack() {
        Table table = newTable("one");
        Api api = table.user().api();

        rowhouse.faults().keepDown("trash-service");
        api.get(table.workspace().trashPath()).fails(503, "ERROR_SERVICE_UNAVAILABLE");
        table.deleteRow(1);

        rowhouse.faults().resume();
        rowhouse.awaitReady();
        assertThat(texts(table.workspace().trash(), "trash_item_id")).containsExactly("1");
    }

    @Test
    void theHealthCheckNeedsNoToken() {
        anonymous.get("_health/").hasStatus(200);
    }

    @Test
    void oneOpenApiDocumentCoversAllFiveServices() {
        JsonNode document = anonymous.get("schema.json").ok();
        List<String> paths = document.get("paths").properties().stream()
                .map(Map.Entry::getKey)
                .toList();

        assertThat(document.get("openapi").asText()).startsWith("3.");
        assertThat(paths).noneMatch(path -> path.contains("/internal"));
        assertThat(List.of(
                        "/api/workspaces",
                        "/api/database/tables",
                        "/api/database/rows",
                        "/api/trash",
                        "/api/user/undo"))
                .allSatisfy(prefix -> assertThat(paths).anyMatch(path -> path.startsWith(prefix)));
        assertThat(document.findValuesAsText("$ref"))
                .allMatch(reference -> !document.at(reference.substring(1)).isMissingNode());
    }

    @Test
    void aRequestWithoutABodyNeedsNoContentType() {
        Table table = newTable();

        sendAs(table.user(), "POST /api/" + table.rowsPath()).ok();

        assertThat(table.count()).isEqualTo(1);
    }

    @Test
    void aQueryIsReadAsBrowsersSendItAndABrokenOneGetsACode() {
        Table table = newTable("one");

        sendAs(table.user(), "GET /api/" + table.rowsPath() + "?note={a|b}").ok();
        sendAs(table.user(), "GET /api/" + table.rowsPath() + "?note=%zz").fails(400, "ERROR_BAD_REQUEST");
        sendAs(table.user(), "GET /api/" + table.rowsPath() + "%zz/").isRefused();
    }

    private Reply sendAs(User user, String methodAndPath) {
        return RawHttp.send(
                rowhouse.port(), methodAndPath, List.of("Authorization: JWT " + user.accessToken()), new byte[0]);
    }
}
