package dev.rowhouse.systemtests.roles;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.roles.Access.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Installation;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RowRulesTest extends AccessTest {
    private Field owners;
    private Table seen;

    @BeforeEach
    void giveBoTheSecondRow() {
        owners = pay.addField("Owners", "multiple_collaborators");
        pay.updateRow(2, "Owners", List.of(object("id", Access.idOf(bo))));
        access.assign(bo, at(pay), "EDITOR");
        access.rowRule(pay, owners).ok();
        seen = pay.as(bo);
    }

    @Test
    void aRuleBindsEditorsAndViewersButNotBuilders() {
        assertThat(seen.names()).containsExactly("two");
        seen.rowsApi().get("1/").fails(404, "ERROR_ROW_DOES_NOT_EXIST");
        access.assign(bo, at(pay), "VIEWER");
        assertThat(seen.count()).isEqualTo(1);
        access.assign(bo, at(pay), "BUILDER");
        assertThat(seen.count()).isEqualTo(2);
    }

    @Test
    void aRuleWhoseFieldIsDeletedLetsNoRowThrough() {
        owners.delete();
        assertThat(seen.names()).isEmpty();
        assertThat(ada.api()
                        .get(pay.path() + "row-rule/")
                        .ok()
                        .required("working")
                        .asBoolean())
                .isFalse();

        ada.restore("field", owners.id()).noContent();
        assertThat(seen.names()).containsExactly("two");
    }

    @Test
    void aRuleStaysShutInACopyAndOnceItsFieldIsPurged() {
        owners.delete();

        assertThat(Copies.duplicate(pay).as(bo).names()).isEmpty();

        ada.api()
                .withQuery("application_id", pay.database().id())
                .delete(pay.workspace().trashPath())
                .noContent();
        await().atMost(Installation.PATIENCE)
                .until(() -> rowhouse.sql()
                        .column("select 1 from catalog.field where id = ?", owners.id())
                        .isEmpty());
        pay.addField("Owners", "multiple_collaborators");
        assertThat(seen.names()).isEmpty();
    }

    @Test
    void aRuleWhoseFieldIsConvertedLetsNoRowThrough() {
        seen.createRow("Name", "by Bo");

        owners.change("type", "created_by");

        assertThat(seen.names()).isEmpty();
    }

    @Test
    void aRuleNeedsAFieldOfItsTableThatNamesPeople() {
        access.rowRule(pay, pay.field("Name")).fails(400, "ERROR_INCOMPATIBLE_FIELD_TYPE");
        access.rowRule(pay, pay.database().createTable("Other").addField("By", "created_by"))
                .fails(400, "ERROR_FIELD_NOT_IN_TABLE");
        ada.api().send("PUT", pay.path() + "row-rule/", object()).isInvalid("field_id");

        assertThat(seen.names()).containsExactly("two");
    }

    @Test
    void removingARuleIsUndoneAndRedone() {
        access.rowRule(pay, null).ok();
        assertThat(seen.count()).isEqualTo(2);

        pay.undo().did("update_row_rule");
        assertThat(seen.count()).isEqualTo(1);
        pay.redo().did("update_row_rule");
        assertThat(seen.count()).isEqualTo(2);
    }

    @Test
    void aCopyOfATableKeepsItsRuleAndRoles() {
        access.assign(bo, at(pay.addField("Amount", "number")), "NO_ACCESS");

        JsonNode job = access.finish(ada.api().post(pay.path() + "duplicate/async/", null));

        Table copy =
                new Table(pay.database(), job.requiredAt("/duplicated_table/id").asLong()).as(bo);
        assertThat(copy.names()).containsExactly("two");
        assertThat(Json.texts(copy.fields(), "name")).containsExactly("Name", "Owners");
    }

    @Test
    void aCopyOfADatabaseIsNoMoreOpenThanItsOriginal() {
        access.assign(bo, at(pay), "NO_ACCESS");

        access.as(bo).finish(bo.api().post(pay.database().path() + "duplicate/async/", null));

        assertDenied(newestPay().rowsApi().get(""));
    }

    @Test
    void aRestoredSnapshotHasTheAccessOfTodayEvenIfTheOriginalIsGone() {
        access.rowRule(pay, null).ok();
        Field amount = pay.addField("Amount", "number");
        String snapshots = "snapshots/application/" + pay.database().id() + "/";
        access.finish(ada.api().post(snapshots, object("name", "Before")));
        access.rowRule(pay, owners).ok();
        access.assign(bo, at(amount), "NO_ACCESS");
        assertThat(access.assignments()).containsExactly("user table EDITOR", "user field NO_ACCESS");
        pay.delete();
        ada.api().delete(workspace.trashPath()).noContent();

        access.finish(
                ada.api().post("snapshots/" + ada.api().get(snapshots).ok().requiredAt("/0/id") + "/restore/", null));

        assertThat(newestPay().names()).containsExactly("two");
        assertThat(Json.texts(newestPay().fields(), "name")).containsExactly("Name", "Owners");
    }

    /** The table in the second database, as Bo sees it. */
    private Table newestPay() {
        JsonNode copy = ada.api().get(workspace.databasesPath()).ok().required(1);
        return new Table(
                        new Database(workspace, copy.required("id").asLong()),
                        copy.requiredAt("/tables/0/id").asLong())
                .as(bo);
    }
}
