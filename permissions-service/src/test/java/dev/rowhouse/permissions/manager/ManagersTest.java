package dev.rowhouse.permissions.manager;

import static org.hamcrest.Matchers.equalTo;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.Client;
import dev.rowhouse.permissions.RealPostgres;
import dev.rowhouse.platform.Headers;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Token;
import dev.rowhouse.platform.caller.TokenVerifier;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Check;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The default chain, asked as the other services ask it. */
@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class ManagersTest {
    @Inject
    Secrets secrets;

    @Inject
    TokenVerifier tokens;

    @Inject
    Tenants tenants;

    @Inject
    Database database;

    private Client admin;
    private Scope workspace;

    @BeforeEach
    void createWorkspace() {
        admin = Client.signUp();
        workspace = Scope.workspace(admin.createWorkspace());
    }

    @ParameterizedTest
    @EnumSource(names = {"CREATE_WORKSPACE", "LIST_WORKSPACES", "MANAGE_OWN_ACCOUNT"})
    void coreAllowsWhatNeedsNoWorkspace(Operation operation) {
        assertAllowedBy("core", check(admin, operation, Scope.ROOT));
    }

    @Test
    void nothingElseIsAllowedOutsideAWorkspace() {
        assertRefused("PERMISSION_DENIED", check(admin, Operation.READ_ROW, Scope.ROOT));
    }

    @ParameterizedTest
    @EnumSource(names = {"READ_WORKSPACE", "READ_TRASH", "READ_ROW"})
    void memberKeepsStrangersOut(Operation operation) {
        assertRefused("ERROR_USER_NOT_IN_GROUP", check(Client.signUp(), operation, workspace));
    }

    @ParameterizedTest
    @EnumSource(names = {"CREATE_DATABASE", "DELETE_TABLE", "UPDATE_ROW"})
    void basicLetsAMemberWork(Operation operation) {
        assertAllowedBy("basic", check(newMember(), operation, workspace));
    }

    @ParameterizedTest
    @EnumSource(names = {"UPDATE_WORKSPACE", "DELETE_WORKSPACE", "RESTORE_WORKSPACE"})
    void basicLeavesTheWorkspaceItselfToAdmins(Operation operation) {
        assertAllowedBy("basic", check(admin, operation, workspace));
        assertRefused("ERROR_USER_INVALID_GROUP_PERMISSIONS", check(newMember(), operation, workspace));
    }

    private Client newMember() {
        Client member = Client.signUp();
        Sql join = Sql.of("""
                insert into permissions.member (workspace_id, account_id, role, position, created_on)
                values (?, ?, 'MEMBER', 1, now())""", workspace.workspaceId(), member.userId());
        tenants.run(Tenant.DEFAULT, () -> database.execute(join)).await().indefinitely();
        return member;
    }

    private ValidatableResponse check(Client client, Operation operation, Scope scope) {
        Actor actor = tokens.verify(client.accessToken(), Token.Kind.ACCESS)
                .orElseThrow()
                .actor();
        return Client.anonymous()
                .header(Headers.SERVICE_CREDENTIAL, secrets.serviceCredential())
                .header(Headers.ACTOR, Json.write(actor))
                .body(Json.write(new Check(operation, scope)))
                .post("/internal/permissions/check")
                .then();
    }

    private static void assertAllowedBy(String manager, ValidatableResponse reply) {
        reply.statusCode(200).body("decided_by", equalTo(manager));
    }

    private static void assertRefused(String error, ValidatableResponse reply) {
        reply.body("error", equalTo(error));
    }
}
