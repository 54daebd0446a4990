package dev.rowhouse.systemtests.hiding;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Task 1 links to two payments, of which a row rule shows Bo the first. */
class HiddenLinksTest extends HidingTest {
    private Table tasks;
    private Table pay;
    private Field link;
    private Table seen;

    @BeforeEach
    void linkToAHiddenRow() {
        tasks = database.createTable("Things", "plan", "build");
        pay = tasks.database().createTable("Pay", "open", "secret", "spare");
        Colleague.setRowRule(pay, pay.addField("Owner", "multiple_collaborators"));
        pay.updateRows(List.of(object("id", 1, "Owner", bo.named()), object("id", 3, "Owner", bo.named())));
        link = tasks.addField("Pay", "link_row", "link_row_table_id", pay.id());
        tasks.updateRow(1, "Pay", List.of(1, 2));
        seen = bo.sees(tasks);
    }

    @Test
    void editingACellKeepsTheLinksThatTheEditorCannotSee() {
        assertThat(shown(seen.updateRow(1, "Pay", List.of(3)).required("Pay"))).isEqualTo("[spare]");
        assertThat(tasks.shown("Pay")).containsExactly("[secret, spare]", "[]");
        assertThat(seen.rowsApi().get("1/history/").ok().toString())
                .contains("spare")
                .doesNotContain("secret");

        seen.undo().did("update_rows");
        assertThat(tasks.shown("Pay")).containsExactly("[open, secret]", "[]");
        seen.redo().did("update_rows");
        assertThat(tasks.shown("Pay")).containsExactly("[secret, spare]", "[]");
    }

    @Test
    void additionsAndRemovalsDoNotReachAHiddenRow() {
        seen.updateRow(1, "Pay", object("add", List.of(3), "remove", List.of(1, 2)));
        seen.rowsApi()
                .patch("1/", object("Pay", object("remove", List.of("secret"))))
                .isInvalid("Pay");
        seen.rowsApi().patch("2/", object("Pay", object("add", List.of(2)))).isInvalid("Pay");

        assertThat(tasks.shown("Pay")).containsExactly("[secret, spare]", "[]");
    }

    @Test
    void aHiddenRowCannotBeLinkedByIdOrByName() {
        seen.rowsApi().patch("2/", object("Pay", List.of(2))).isInvalid("Pay");
        seen.rowsApi().patch("2/", object("Pay", List.of("secret"))).isInvalid("Pay");
    }

    @Test
    void aCellForOneRowKeepsItsHiddenOne() {
        tasks.updateRow(1, "Pay", List.of(2));
        link.change("link_row_multiple_relationships", false);

        seen.rowsApi().patch("1/", object("Pay", List.of(1))).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        seen.updateRow(1, "Pay", List.of());

        assertThat(tasks.shown("Pay")).containsExactly("[secret]", "[]");
    }

    @Test
    void aLinkToAHiddenTableIsEmpty() {
        bo.setRole(pay, "NO_ACCESS");

        assertThat(seen.shown("Pay")).containsExactly("[]", "[]");
        assertThat(count("filter__Pay__not_empty", "")).isZero();
        assertThat(count("filter__Pay__link_row_has", "1")).isZero();
        seen.rowsApi().withQuery("Pay__join", "Name").get("").isRefused();
        seen.updateRow(1, "Pay", List.of());
        assertThat(tasks.shown("Pay")).containsExactly("[open, secret]", "[]");
    }

    @Test
    void aHiddenPrimaryFieldLeavesLinksWithoutNames() {
        bo.setRole(pay.field("Name"), "NO_ACCESS");

        assertThat(ids(seen.row(1).required("Pay"))).containsExactly(1L);
        assertThat(List.of(
                        seen.rowsApi().withQuery("order_by", "Pay").get(""),
                        seen.rowsApi().get("1/history/")))
                .allSatisfy(reply -> assertThat(reply.ok().toString()).doesNotContain("open"));
        assertThat(count("filter__Pay__link_row_contains", "open")).isZero();
        assertThat(count("search", "open")).isZero();
        seen.rowsApi().patch("2/", object("Pay", List.of("open"))).isInvalid("Pay");
        seen.rowsApi().withQuery("Pay__join", "Name").get("").fails(404, "ERROR_FIELD_DOES_NOT_EXIST");
    }

    @Test
    void whatIsDeniedAtOneEndOfALinkIsDeniedAtTheOther() {
        Table payments = bo.sees(pay);

        bo.setRole(link, "VIEWER");
        assertThat(payments.shown("Things")).containsExactly("[plan]", "[]");
        payments.rowsApi().patch("1/", object("Things", List.of())).fails(401, "PERMISSION_DENIED");

        bo.setRole(link, "NO_ACCESS");
        assertThat(payments.shown("Things")).containsExactly("[]", "[]");
    }

    @Test
    void aTableThatMayOnlyBeReadCanStillBeLinkedTo() {
        bo.setRole(pay, "VIEWER");

        seen.updateRow(2, "Pay", List.of("spare"));

        assertThat(tasks.shown("Pay")).containsExactly("[open, secret]", "[spare]");
    }

    private long count(String parameter, String value) {
        return seen.rowsApi()
                .withQuery("search_mode", "full-text")
                .withQuery(parameter, value)
                .get("")
                .ok()
                .required("count")
                .asLong();
    }
}
