package dev.rowhouse.systemtests.transfer;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.copies.Stall;
import dev.rowhouse.systemtests.roles.Access;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An imported database is never more open than the one that was exported. */
@Alone
class MovedAccessTest extends SystemTest {
    private Table things;
    private Table pay;
    private Workspace source;
    private Workspace target;
    private Access here;
    private Access there;
    private User bo;
    private JsonNode job;

    @BeforeEach
    void setUp() {
        things = newTable("bolt");
        pay = things.database().createTable("Pay", "ann");
        source = things.workspace();
        target = source.user().createWorkspace("Elsewhere");
        here = new Access(source);
        there = new Access(target);
        bo = here.newMember("Bo");
    }

    @Test
    void rolesTeamsAndRowRulesComeWhereThePeopleExist() {
        Field cost = things.addField("Cost", "text");
        here.rowRule(things, things.addField("Author", "created_by")).ok();
        things.as(bo).createRow("Name", "of Bo");
        Access.Subject staff = here.newTeam("Staff", bo);
        here.assign(staff, Access.at(pay), "NO_ACCESS");
        here.assign(staff, Access.at(source), "EDITOR");
        here.assign(bo, Access.at(cost), "NO_ACCESS");
        join(bo);

        Database moved = move();

        assertThat(tablesFor(bo, moved)).containsExactly("Things");
        assertThat(Copies.table(moved, "Things").as(bo).names()).containsExactly("of Bo");
        assertThat(texts(Copies.table(moved, "Things").as(bo).fields(), "name")).doesNotContain("Cost");
        assertThat(there.assignments())
                .containsExactly("team application EDITOR", "team table NO_ACCESS", "user field NO_ACCESS");
        assertThat(Exports.warnings(job)).isEmpty();
        assertThat(job.at("/report/carried").toString()).contains("Staff", bo.email(), "Cost", "row rule");
    }

    @Test
    void whatWasKeptFromSomeoneWhoIsNotThereIsClosedAlsoToThoseWhoJoinLater() {
        User cy = there.newMember("Cy");
        here.assign(bo, Access.at(pay), "NO_ACCESS");
        here.assign(here.newTeam("Staff", bo), Access.at(things.addField("Cost", "text")), "NO_ACCESS");

        Database moved = move();
        join(bo);

        for (User member : List.of(bo, cy)) {
            assertThat(tablesFor(member, moved)).containsExactly("Things");
            assertThat(texts(Copies.table(moved, "Things").as(member).fields(), "name"))
                    .containsExactly("Name");
        }
        assertThat(tablesFor(target.user(), moved)).containsExactly("Things", "Pay");
        assertThat(Exports.warnings(job))
                .anyMatch(warning -> warning.matches("Base / Pay: .*closed.*" + bo.email() + ".*"))
                .anyMatch(warning -> warning.matches("Base / Things / Cost: .*closed.*"));
        assertThat(tablesFor(bo, Copies.duplicate(moved))).containsExactly("Things");
        assertThat(tablesFor(bo, Copies.restore(target, Copies.snapshot(moved, "Monday"))))
                .containsExactly("Things");
        assertThat(tablesFor(cy, importInto(target, export(target, moved)))).containsExactly("Things");
    }

    @Test
    void nobodyGainsAnythingOutsideTheImport() {
        User cy = here.newMember("Cy", "ADMIN");
        here.assign(here.newTeam("Staff", bo), Access.at(things), "VIEWER");
        join(bo);
        join(cy);
        Table board = target.createDatabase("Board").createTable("Minutes", "secret");
        there.assign(bo, Access.at(target), "NO_ACCESS");
        there.assign(cy, Access.at(target), "NO_ACCESS");
        there.assign(there.newTeam("Staff"), Access.at(board), "ADMIN");

        Database moved = move();
        move();

        board.as(bo).rowsApi().get("").isRefused();
        board.as(cy).rowsApi().get("").isRefused();
        Copies.table(moved, "Pay").as(cy).rowsApi().get("").isRefused();
        assertThat(tablesFor(bo, moved)).containsExactly("Things");
        assertThat(teams()).containsExactly("Staff", "Staff 2");
    }

    @Test
    void aWorkspaceRoleDoesNotOverruleARoleOnTheDatabase() {
        here.assign(bo, Access.at(source), "EDITOR");
        here.assign(here.newTeam("Readers", bo), Access.at(source), "VIEWER");
        here.assign(here.newTeam("Outside", bo), Access.at(things.database()), "NO_ACCESS");
        join(bo);

        Copies.table(move(), "Things").as(bo).rowsApi().get("").isRefused();
    }

    @Test
    void anImportByAMemberRestrictsButMakesNoTeamAndRaisesNobody() {
        User cy = here.newMember("Cy");
        here.assign(here.newTeam("Staff", bo), Access.at(pay), "NO_ACCESS");
        here.assign(cy, Access.at(pay), "ADMIN");
        join(bo);
        join(cy);
        there.assign(cy, Access.at(target), "VIEWER");

        Database moved = importInto(new Workspace(there.newMember("Di"), target.id()), export(source));

        assertThat(tablesFor(bo, moved)).containsExactly("Things");
        assertThat(teams()).isEmpty();
        assertThat(there.assignments())
                .containsExactly("user workspace VIEWER", "user table NO_ACCESS", "user table VIEWER");
    }

    @Test
    void aMembersExportTellsNothingOfOthersAndArrivesClosedToThem() throws IOException {
        User cy = here.newMember("Cy");
        String before = Exports.unzip(export(new Workspace(bo, source.id()))).get("database_1.json");
        here.assign(here.newTeam("Interns", cy), Access.at(pay), "NO_ACCESS");
        join(bo);
        join(cy);

        byte[] file = export(new Workspace(bo, source.id()));
        Database moved = importInto(new Workspace(bo, target.id()), file);

        assertThat(Exports.unzip(file).get("database_1.json")).isEqualTo(before).doesNotContain(cy.email());
        assertThat(tablesFor(bo, moved)).containsExactly("Things", "Pay");
        Copies.table(moved, "Pay").as(cy).rowsApi().get("").isRefused();
    }

    @Test
    void nothingAppearsUntilItIsRestricted() throws SQLException {
        here.assign(bo, Access.at(pay), "NO_ACCESS");
        join(bo);
        byte[] file = export(source);
        Copies.Job importing;

        try (Stall stall = new Stall(rowhouse, "permissions.team")) {
            importing = Exports.startImport(target, file);
            stall.awaitReached();
            assertThat(rowhouse.sql()
                            .column("select state from catalog.application where workspace_id = ?", target.id()))
                    .containsExactly("HIDDEN");
        }

        assertThat(tablesFor(bo, Exports.firstDatabase(target, importing.finished())))
                .containsExactly("Things");
    }

    @Test
    void anExportFromBeforeRolesWereCarriedStillImports() throws IOException {
        Map<String, String> entries = Exports.unzip(export(source));
        ObjectNode database = (ObjectNode) Exports.json(entries.get("database_1.json"));
        entries.put("database_1.json", database.retain("type", "name", "tables").toString());

        assertThat(Copies.table(Exports.importWhole(target, Exports.zip(entries)), "Pay")
                        .names())
                .containsExactly("ann");
    }

    @Test
    void rolesThatCannotBeReadRefuseTheFile() throws IOException {
        for (String access : List.of(
                "[]",
                "{'roles': 7}",
                "{'roles': [{'scope': 'table', 'id': 1, 'role': 'KING'}]}",
                "{'roles': [{'scope': 'galaxy', 'role': 'VIEWER'}]}",
                "{'teams': [{'members': [null]}]}",
                "{'row_rules': [null]}")) {
            ObjectNode database = (ObjectNode) Exports.json("{'type': 'database', 'name': 'Base', 'tables': []}");
            database.set("access", Exports.json(access));

            assertThat(Exports.startImport(target, database).ended().toString())
                    .as(access)
                    .contains("failed", "roles");
        }
        assertThat(Copies.databaseNames(target)).isEmpty();
    }

    private void join(User user) {
        Invitation invitation = Invitation.send(target, user.email());
        invitation.acceptAs(user).ok();
    }

    private Database move() {
        return importInto(target, export(source));
    }

    private static byte[] export(Workspace workspace, Database... only) {
        List<Long> ids = List.of(only).stream().map(Database::id).toList();
        return Uploads.contentOf(
                Exports.startExport(workspace, "application_ids", ids).finished());
    }

    private Database importInto(Workspace workspace, byte[] file) {
        job = Exports.startImport(workspace, file).finished();
        return Exports.firstDatabase(target, job);
    }

    private List<String> teams() {
        return texts(target.user().api().get(target.path() + "teams/").ok(), "name");
    }

    private List<String> tablesFor(User user, Database database) {
        return texts(Copies.tables(new Database(new Workspace(user, target.id()), database.id())), "name");
    }
}
