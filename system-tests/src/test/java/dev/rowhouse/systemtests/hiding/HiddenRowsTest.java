package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.Alone;
import dev.rowhouse.systemtests.StatementLog;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A table with a row rule. Bo is named in rows 1 and 3, and row 2 does not exist for him. */
@Alone
class HiddenRowsTest extends HidingTest {
    private static final String NO_ROW = "ERROR_ROW_DOES_NOT_EXIST";

    private Table table;
    private Field owner;
    private Table seen;

    @BeforeEach
    void setTheRule() {
        table = database.createTable("Things", "mine", "secret", "mine too");
        owner = table.addField("Owner", "multiple_collaborators");
        table.updateRows(List.of(object("id", 1, "Owner", bo.named()), object("id", 3, "Owner", bo.named())));
        Colleague.setRowRule(table, owner);
        seen = bo.sees(table);
    }

    @Test
    void everyRouteAnswersAsForARowThatNeverWas() {
        Api rows = seen.rowsApi();

        assertThat(List.of(
                        rows.get("2/"),
                        rows.get("2/adjacent/"),
                        rows.get("2/history/"),
                        rows.patch("2/", object("Name", "taken")),
                        rows.withHeader("If-Match", "\"stale\"").patch("2/", object()),
                        rows.delete("2/"),
                        rows.patch("2/move/", null),
                        rows.withQuery("before_id", 2).patch("3/move/", null),
                        rows.withQuery("before", 2).post("", object()),
                        rows.patch(
                                "batch/",
                                object("items", List.of(object("id", 1, "Name", "x"), object("id", 2, "Name", "y")))),
                        rows.post("batch-delete/", object("items", List.of(1, 2))),
                        bo.rowsWithToken(table).get("2/")))
                .allSatisfy(reply -> reply.fails(404, NO_ROW));
        assertThat(table.names()).containsExactly("mine", "secret", "mine too");
        assertThat(seen.names()).containsExactly("mine", "mine too");
        assertThat(seen.count()).isEqualTo(2);
    }

    @Test
    void aNewRowIsItsCreatorsOrIsRefused() {
        long ada = Access.idOf(table.user());

        long created = seen.createRow("Name", "new");
        Reply forAnother = seen.rowsApi().post("", object("Owner", List.of(object("id", ada))));
        bo.setRole(owner, "NO_ACCESS");
        long blindly = seen.createRow("Name", "newer");

        assertThat(forAnother.fails(401, "PERMISSION_DENIED").toString()).contains("Owner");
        assertThat(ids(seen.rows())).containsExactly(1L, 3L, created, blindly);
    }

    @Test
    void aRuleOnTheCreatorShowsOnlyOnesOwnRows() {
        Colleague.setRowRule(table, table.addField("By", "created_by"));

        seen.createRow("Name", "new");

        assertThat(seen.names()).containsExactly("new");
    }

    @Test
    void anUpsertNeverMatchesAHiddenRow() {
        JsonNode outcome = seen.rowsApi()
                .post("upsert/", object("match", List.of("Name"), "items", List.of(object("Name", "secret"))))
                .ok();

        assertThat(outcome.required("created").asInt()).isEqualTo(1);
        assertThat(table.shown("Owner")).containsExactly("[Bo]", "[]", "[Bo]", "[Bo]");
    }

    @Test
    void aRowThatIsHandedOverIsGoneAtOnceAndCannotBeUndoneBack() {
        seen.updateRow(1, "Owner", List.of());

        seen.rowsApi().get("1/").fails(404, NO_ROW);
        seen.undo().wasSkipped();
    }

    @Test
    void theTrashNeitherShowsNorRestoresAHiddenRow() {
        seen.deleteRow(3);
        table.deleteRows(1, 2);

        assertThat(new Workspace(bo.user(), table.workspace().id()).trash().toString())
                .contains("mine too")
                .doesNotContain("secret");
        seen.restore("rows", 1).fails(404, "ERROR_TRASH_ITEM_DOES_NOT_EXIST");
        seen.restore("row", 3).noContent();
        assertThat(table.names()).containsExactly("mine too");
    }

    @Test
    void withoutItsFieldTheRuleShowsNothing() {
        assertThat(seen.count()).isEqualTo(2);

        owner.delete();

        assertThat(seen.rows()).isEmpty();
        seen.rowsApi().post("", object()).fails(401, "PERMISSION_DENIED");
        Colleague.setRowRule(table, null);
        assertThat(seen.count()).isEqualTo(3);
    }

    @Test
    void aWarmReadIsStillOneStatement() {
        bo.setRole(owner, "NO_ACCESS");
        try (StatementLog log = new StatementLog(rowhouse)) {
            for (String path : List.of("1/", "")) {
                await().pollInSameThread()
                        .untilAsserted(() -> assertThat(log.sentBy(
                                        "rows-service",
                                        () -> seen.rowsApi().get(path).ok()))
                                .singleElement()
                                .asString()
                                .contains("table_" + table.id()));
            }
        }
    }
}
