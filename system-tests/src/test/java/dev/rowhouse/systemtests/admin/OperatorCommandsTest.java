package dev.rowhouse.systemtests.admin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Launcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorCommandsTest extends SystemTest {
    @Test
    void tablesAreAddedAndDestroyedOnlyOnConfirmation() {
        Table table = newTable("one");
        Database database = table.database();
        String id = Long.toString(database.id());
        assertThat(admin("fill-tables", id, "3").orThrow()).contains("Added 3 of 3 tables");
        assertThat(Copies.table(database, "Table 4").count()).isPositive();
        table.delete();

        assertThat(admin("permanently-empty-database", id).orThrow()).contains("has 4 tables", "--confirm");
        assertThat(Copies.tables(database)).hasSize(3);

        assertThat(admin("permanently-empty-database", id, "--confirm").orThrow())
                .contains("Destroyed 4 of 4 tables");
        assertThat(Copies.tables(database)).isEmpty();
        assertThat(database.workspace().trash()).isEmpty();
        assertThat(rowhouse.sql().column("select to_regclass(?)", table.sqlName()))
                .containsOnlyNulls();
    }

    @Test
    void aResetPasswordWorksAndEndsTheSignIns() {
        User user = signUp("Ada");

        String said = admin("reset-password", user.email()).orThrow().strip();

        user.api().get("workspaces/").hasStatus(401);
        User.signIn(anonymous, user.email(), said.substring(said.lastIndexOf(' ') + 1))
                .api()
                .get("workspaces/")
                .ok();
    }

    @ParameterizedTest
    @CsvSource({
        "fill-tables 999999999 1, Database 999999999 does not exist",
        "reset-password nobody@example.com, account",
        "fill-tables 1 1 --tenant nobody, No tenant",
        "create-tenant Not/Valid --domain a.example, lower-case"
    })
    void whatCannotBeDoneIsRefusedWithItsCause(String command, String cause) {
        Launcher.Result result = admin(command.split(" "));

        assertThat(result.status()).as(result.output()).isEqualTo(1);
        assertThat(result.output()).contains(cause);
    }

    private Launcher.Result admin(String... arguments) {
        return rowhouse.launcher()
                .run(Stream.concat(Stream.of("admin"), Stream.of(arguments)).toArray(String[]::new));
    }
}
