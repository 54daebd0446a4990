package dev.rowhouse.systemtests.roles;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;

/** Ada's workspace, with the table Pay and a second member, Bo. */
abstract class AccessTest extends SystemTest {
    Table pay;
    Workspace workspace;
    Access access;
    User ada;
    User bo;

    @BeforeEach
    void createWorkspace() {
        pay = newDatabase().createTable("Pay", "one", "two");
        workspace = pay.workspace();
        access = new Access(workspace);
        ada = pay.user();
        bo = access.newMember("Bo");
    }

    static void assertDenied(Reply reply) {
        reply.fails(401, "PERMISSION_DENIED");
    }

    static void assertAdminsOnly(Reply reply) {
        reply.fails(400, "ERROR_USER_INVALID_GROUP_PERMISSIONS");
    }

    /** The highest role whose typical operation the user is allowed on the table. */
    String roleOn(Table table, User user) {
        List<String> operations = List.of("update_role", "create_field", "create_row", "read");
        List<Map<String, Object>> checks = operations.stream()
                .map(operation -> Json.object("operation", "database.table." + operation, "context_id", table.id()))
                .toList();
        int first = Json.texts(access.check(user, checks).ok(), "allowed").indexOf("true");
        return first < 0
                ? "NO_ACCESS"
                : List.of("ADMIN", "BUILDER", "EDITOR", "VIEWER").get(first);
    }
}
