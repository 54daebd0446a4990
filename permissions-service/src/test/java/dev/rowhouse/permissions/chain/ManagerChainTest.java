package dev.rowhouse.permissions.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rowhouse.permissions.RealPostgres;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.quarkus.arc.All;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class ManagerChainTest {
    private static final Question STRANGER_READS = question(Operation.READ_WORKSPACE, null);
    private static final Question MEMBER_READS = question(Operation.READ_WORKSPACE, Role.MEMBER);
    private static final Question MEMBER_DELETES = question(Operation.DELETE_WORKSPACE, Role.MEMBER);

    @Inject
    @All
    List<PermissionManager> managers;

    @Test
    void theFirstManagerToAnswerDecides() {
        // "core" allows this to anyone, and "member" refuses a stranger anything in a workspace.
        Question disputed = question(Operation.LIST_WORKSPACES, null);

        assertThat(verdicts("core,member", disputed)).containsExactly("core allows");
        assertThat(verdicts("member,core", disputed)).containsExactly("member: ERROR_USER_NOT_IN_GROUP");
    }

    @Test
    void noAnswerIsARefusal() {
        assertThat(verdicts("core,member", MEMBER_READS)).containsExactly("default: PERMISSION_DENIED");
    }

    @Test
    void leavingOutTheMemberManagerLetsNoStrangerIn() {
        assertThat(verdicts("core,basic", STRANGER_READS)).containsExactly("default: PERMISSION_DENIED");
    }

    @Test
    void questionsAskedTogetherAreEachDecidedOnTheirOwn() {
        assertThat(verdicts("core,member,basic", MEMBER_DELETES, STRANGER_READS, MEMBER_READS))
                .containsExactly(
                        "basic: ERROR_USER_INVALID_GROUP_PERMISSIONS",
                        "member: ERROR_USER_NOT_IN_GROUP",
                        "basic allows");
    }

    @Test
    void aChainWithAnUnknownNameCannotBeBuilt() {
        assertThatThrownBy(() -> verdicts("core,membre"))
                .hasMessageContainingAll("PERMISSION_MANAGERS", "\"membre\"", "member");
    }

    private List<String> verdicts(String order, Question... questions) {
        ManagerChain chain = new ManagerChain(managers, List.of(order.split(",")));
        return chain.decide(List.of(questions)).await().indefinitely().stream()
                .map(verdict -> verdict.decidedBy()
                        + (verdict.refusal() == null
                                ? " allows"
                                : ": " + verdict.refusal().code()))
                .toList();
    }

    private static Question question(Operation operation, Role role) {
        return new Standing(new Actor(1, 1), 1, role, false).asks(operation, Scope.workspace(1));
    }
}
