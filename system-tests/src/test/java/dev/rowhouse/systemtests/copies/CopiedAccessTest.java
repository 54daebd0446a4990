package dev.rowhouse.systemtests.copies;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Invitation;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A copy is never more open than its original. */
class CopiedAccessTest extends SystemTest {
    private Table tasks;
    private Table pay;
    private User member;

    @BeforeEach
    void setUp() {
        tasks = newTable("sweep");
        pay = tasks.database().createTable("Pay", "ann");
        member = Invitation.newMember(tasks.workspace(), "Bo");
    }

    @Test
    void aClosedTableStaysClosedInADuplicateThatTheMemberMakes() {
        assign("table", pay.id(), "NO_ACCESS");

        Copies.Job job = Copies.startDuplicate(tasks.as(member).database());

        assertThat(texts(job.finished().requiredAt("/duplicated_application/tables"), "name"))
                .containsExactly("Things");
        Copies.table(job.database(tasks.workspace()), "Pay")
                .as(member)
                .rowsApi()
                .get("")
                .isRefused();
    }

    @Test
    void restoringASnapshotOpensNothingThatWasClosedBeforeOrSince() {
        Table later = tasks.database().createTable("Later", "x");
        assign("table", pay.id(), "NO_ACCESS");
        long snapshot = Copies.snapshot(tasks.database(), "Monday");
        assign("table", later.id(), "NO_ACCESS");

        Database restored = Copies.restore(tasks.as(member).workspace(), snapshot);

        assertThat(texts(Copies.tables(restored), "name")).containsExactly("Things");
        assertThat(Copies.tables(new Database(tasks.workspace(), restored.id())))
                .hasSize(3);
    }

    @Test
    void hiddenFieldsAndRowRulesHoldInADuplicatedTable() {
        Field code = pay.addField("Code", "text");
        Field author = pay.addField("Author", "created_by");
        pay.addField("Task", "link_row", "link_row_table_id", tasks.id());
        pay.as(member).createRow("Name", "bo");
        pay.user()
                .api()
                .send("PUT", pay.path() + "row-rule/", object("field_id", author.id()))
                .hasStatus(200);
        assign("table", pay.id(), "EDITOR");
        assign("field", code.id(), "NO_ACCESS");
        assign("field", tasks.field("Pay").id(), "NO_ACCESS");

        Table copy = Copies.duplicate(pay).as(member);

        assertThat(copy.names()).containsExactly("bo");
        assertThat(texts(copy.fields(), "name")).doesNotContain("Code");
        assertThat(texts(tasks.as(member).fields(), "name")).containsExactly("Name");
        member.api().post(copy.path() + "duplicate/async/", null).isRefused();
    }

    @Test
    void duplicatingAddsNoFieldToATableThatTheMemberMayOnlyRead() {
        tasks.addField("Pay", "link_row", "link_row_table_id", pay.id());
        tasks.updateRow(1, "Pay", List.of(1));
        assign("table", pay.id(), "VIEWER");

        Table copy = Copies.duplicate(tasks.as(member));

        assertThat(copy.shown("Pay")).containsExactly("[ann]");
        assertThat(texts(pay.fields(), "name")).containsExactly("Name", "Things");
    }

    private void assign(String scopeType, long scopeId, String role) {
        long user = Long.parseLong(rowhouse.sql()
                .column("select user_id from permissions.user_names where email = ?", member.email())
                .get(0));
        Reply reply = tasks.user()
                .api()
                .send(
                        "PUT",
                        tasks.workspace().path() + "roles/",
                        object(
                                "subject_type",
                                "user",
                                "subject_id",
                                user,
                                "scope_type",
                                scopeType,
                                "scope_id",
                                scopeId,
                                "role",
                                role));
        assertThat(reply.status()).as("%s", reply).isIn(200, 204);
    }
}
