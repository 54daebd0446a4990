package dev.rowhouse.permissions.chain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.RealPostgres;
import dev.rowhouse.permissions.manager.OwnedTableManager;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs the manager of docs/internals/adding-a-permission-manager.md, on the table that the guide creates. */
@QuarkusTest
@QuarkusTestResource(RealPostgres.class)
class OwnedTableGuideTest extends ChainFixture {
    private static final Path GUIDE = Path.of("../docs/internals/adding-a-permission-manager.md");
    private static final Path SOURCE = Path.of("src/test/java/dev/rowhouse/permissions/manager/OwnedTableManager.java");

    @Inject
    OwnedTableManager manager;

    @Test
    void theGuideShowsTheCodeThatRuns() throws IOException {
        String source = Files.readString(SOURCE);

        assertThat(block("java")).isEqualTo(source.substring(source.indexOf("/**")));
    }

    @Test
    void onlyItsOwnerRestructuresAnOwnedTable() throws IOException {
        Sql migration = Sql.of("set local search_path = permissions; " + block("sql"));
        run(() -> database.transaction(() -> database.executeOnce(migration)));
        ManagerChain chain = chain(block("sh").replaceFirst("(?s)PERMISSION_MANAGERS=(\\S+).*", "$1"));
        Standing owner = newMember();
        Standing other = newMember();
        Scope owned = new Scope(workspaceId, 1, 1, 0);
        Scope free = new Scope(workspaceId, 1, 2, 0);
        run(() -> manager.give(owned, owner.actor().userId()));

        List<ManagerChain.Verdict> verdicts = run(() -> chain.decide(List.of(
                owner.asks(Operation.DELETE_TABLE, owned),
                other.asks(Operation.DELETE_TABLE, owned),
                other.asks(Operation.UPDATE_ROW, owned),
                other.asks(Operation.DELETE_TABLE, free))));

        assertThat(verdicts)
                .map(verdict -> verdict.decidedBy() + " " + verdict.allowed())
                .containsExactly("owned_table true", "owned_table false", "basic true", "basic true");
        assertNarrowingEqualsChecking(chain, owner, List.of(owned, free));
        assertNarrowingEqualsChecking(chain, other, List.of(owned, free));
        assertThat(run(() -> chain.describe(other)))
                .filteredOn(entry -> entry.name().equals("owned_table"))
                .map(entry -> entry.permissions().get("others").toString())
                .containsExactly("[1]");
    }

    private static String block(String language) throws IOException {
        return Files.readString(GUIDE).replaceFirst("(?s).*?```" + language + "\n(.*?)```.*", "$1");
    }
}
