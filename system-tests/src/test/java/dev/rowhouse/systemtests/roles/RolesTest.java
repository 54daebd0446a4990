package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static dev.rowhouse.systemtests.roles.Access.at;
import static dev.rowhouse.systemtests.roles.Access.subject;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RolesTest extends AccessTest {
    @Test
    void theNearestScopeWinsThenTheOwnRoleThenTheHighestTeam() {
        assertThat(roleOn(pay, bo)).isEqualTo("BUILDER");
        access.assign(bo, at(workspace), "NO_ACCESS");
        assertThat(roleOn(pay, bo)).isEqualTo("NO_ACCESS");
        access.assign(access.newTeam("Readers", bo), at(pay.database()), "VIEWER");
        assertThat(roleOn(pay, bo)).isEqualTo("VIEWER");
        access.assign(access.newTeam("Builders", bo), at(pay.database()), "BUILDER");
        assertThat(roleOn(pay, bo)).isEqualTo("BUILDER");
        access.assign(bo, at(pay.database()), "EDITOR");
        assertThat(roleOn(pay, bo)).isEqualTo("EDITOR");
        access.assign(access.newTeam("Owners", bo), at(pay), "ADMIN");
        assertThat(roleOn(pay, bo)).isEqualTo("ADMIN");
    }

    @Test
    void aChangeOfRoleHoldsFromTheNextRequest() {
        Table seen = pay.as(bo);
        seen.updateRow(1, "Name", "warm");

        access.assign(bo, at(pay), "VIEWER");
        assertDenied(seen.rowsApi().patch("1/", object("Name", "late")));
        assertThat(seen.names()).containsExactly("warm", "two");

        access.assign(bo, at(pay), "NO_ACCESS");
        assertDenied(seen.rowsApi().get(""));

        access.assign(bo, at(pay), null);
        seen.updateRow(1, "Name", "again");
    }

    @Test
    void anAdminCannotBeRestricted() {
        access.assign(ada, at(pay), "NO_ACCESS");
        access.assign(access.newTeam("All", ada), at(workspace), "VIEWER");
        access.assign(bo, at(workspace), "ADMIN");
        access.assign(bo, at(pay), "NO_ACCESS");

        assertThat(List.of(roleOn(pay, ada), roleOn(pay, bo))).containsOnly("ADMIN");
    }

    @Test
    void accessToATableListsItsDatabaseWithOnlyThatTable() {
        pay.database().createTable("Secret");
        workspace.createDatabase("Other");
        access.assign(bo, at(workspace), "NO_ACCESS");
        assertThat(bo.api().get(workspace.databasesPath()).ok()).isEmpty();

        access.assign(bo, at(pay), "VIEWER");

        JsonNode databases = bo.api().get(workspace.databasesPath()).ok();
        assertThat(texts(databases, "name")).containsExactly("Base");
        assertThat(texts(databases.required(0).required("tables"), "name")).containsExactly("Pay");
        assertThat(texts(bo.api().get(pay.database().tablesPath()).ok(), "name"))
                .containsExactly("Pay");
    }

    @Test
    void aViewerWhoEditsOneFieldWritesOnlyThat() {
        Field note = pay.addField("Note", "text");
        access.assign(bo, at(pay), "VIEWER");
        access.assign(bo, at(note), "EDITOR");

        pay.as(bo).updateRow(1, "Note", "seen");
        pay.as(bo).rowsApi().patch("1/", object("Name", "mine")).isRefused();
        assertDenied(pay.as(bo).rowsApi().delete("1/"));

        access.assign(bo, at(pay), "NO_ACCESS");
        assertThat(access.verdict(bo, "database.table.field.read", note.id())).isEqualTo("role denies");
        assertDenied(pay.as(bo).rowsApi().patch("1/", object("Note", "still")));
    }

    @Test
    void aTablesAdminAssignsRolesThereAndNowhereElse() {
        Table other = pay.database().createTable("Other");
        User cy = access.newMember("Cy");
        access.assign(cy, at(other), "VIEWER");
        assertAdminsOnly(access.as(bo).request(subject(cy), at(pay), "VIEWER"));
        access.assign(bo, at(pay), "ADMIN");

        access.as(bo).assign(cy, at(pay), "EDITOR");

        assertAdminsOnly(access.as(bo).request(subject(cy), at(other), "EDITOR"));
        assertAdminsOnly(access.as(bo).request(subject(bo), at(workspace), "ADMIN"));
        assertThat(access.as(bo).assignments()).containsExactly("user table ADMIN", "user table EDITOR");
    }

    @Test
    void assignmentsAreListedInOneOrderWheneverTheyWereMade() {
        Table other = pay.database().createTable("Other");
        access.assign(bo, at(other), "VIEWER");
        access.assign(bo, at(pay), "EDITOR");

        assertThat(access.assignments()).containsExactly("user table EDITOR", "user table VIEWER");
    }

    @Test
    void aBadAssignmentIsRefusedAndChangesNothing() {
        Table foreign = newTable();
        access.assign(bo, at(pay), "VIEWER");

        access.request(subject(bo), at(pay), "OWNER").isInvalid("role");
        access.request(subject(bo), at(pay), 0).isInvalid("role");
        access.request(new Access.Subject("token", 1), at(pay), "ADMIN").isInvalid("subject_type");
        access.request(subject(bo), new Access.Place("view", 1), "ADMIN").isInvalid("scope_type");
        access.request(subject(bo), at(foreign), "ADMIN").fails(404, "ERROR_SCOPE_DOES_NOT_EXIST");
        access.request(subject(bo), at(foreign.workspace()), "ADMIN").fails(404, "ERROR_SCOPE_DOES_NOT_EXIST");
        access.request(subject(foreign.user()), at(pay), "ADMIN").fails(404, "ERROR_SUBJECT_DOES_NOT_EXIST");
        access.request(new Access(foreign.workspace()).newTeam("Theirs"), at(pay), "ADMIN")
                .fails(404, "ERROR_SUBJECT_DOES_NOT_EXIST");
        ada.api()
                .send(
                        "PUT",
                        workspace.path() + "roles/",
                        object(
                                "subject_type",
                                "user",
                                "subject_id",
                                Access.idOf(bo),
                                "scope_type",
                                "table",
                                "scope_id",
                                pay.id()))
                .isInvalid("role");

        assertThat(access.assignments()).containsExactly("user table VIEWER");
    }

    @Test
    void aRoleChangeIsUndoneAndRedoneButNeverOverALaterOne() {
        Map<String, Object> scopes = object("workspace", workspace.id());
        access.assign(bo, at(pay), "VIEWER");
        access.assign(bo, at(pay), "NO_ACCESS");

        ada.undo(scopes).did("assign_role");
        assertThat(pay.as(bo).count()).isEqualTo(2);
        ada.undo(scopes).did("assign_role");
        assertThat(access.assignments()).isEmpty();
        ada.redo(scopes).did("assign_role");
        assertThat(access.assignments()).containsExactly("user table VIEWER");

        access.as(ada.inNewTab()).assign(bo, at(pay), "EDITOR");
        ada.undo(scopes).wasSkipped();
        assertThat(access.assignments()).containsExactly("user table EDITOR");
    }

    @Test
    void changesToAccessAreInTheAuditLog() {
        access.assign(access.newTeam("Readers", bo), at(pay), "VIEWER");
        access.rowRule(pay, pay.addField("Author", "created_by")).ok();

        assertThat(texts(ada.api().get(workspace.path() + "audit-log/").ok().required("results"), "action_type"))
                .contains("team_created", "team_member_added", "assign_role", "update_row_rule")
                .doesNotContain("access_changed");
    }

    @Test
    void aRoleWaitsInTheTrashAndIsForgottenWithAPurge() {
        access.assign(bo, at(pay), "NO_ACCESS");
        access.assign(bo, at(pay.field("Name")), "VIEWER");
        access.rowRule(pay, pay.addField("Author", "created_by")).ok();
        pay.delete();
        assertThat(access.assignments()).isEmpty();
        ada.restore("table", pay.id()).noContent();
        assertDenied(pay.as(bo).rowsApi().get(""));

        pay.delete();
        ada.api().delete(workspace.trashPath()).noContent();

        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(rowhouse.sql().column("""
                select (select count(*) from permissions.role_assignment where table_id = %1$d)
                    + (select count(*) from permissions.row_rule where table_id = %1$d)""".formatted(pay.id())))
                        .containsExactly("0"));
    }
}
