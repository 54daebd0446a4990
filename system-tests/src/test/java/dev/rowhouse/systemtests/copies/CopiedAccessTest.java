package dev.rowhouse.systemtests.copies;

import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A copy is never more open than its original. */
class CopiedAccessTest extends SystemTest {
    private Table tasks;
    private Table pay;
    private Access access;
    private User member;

    @BeforeEach
    void setUp() {
        tasks = newTable("sweep");
        pay = tasks.database().createTable("Pay", "ann");
        access = new Access(tasks.workspace());
        member = access.newMember("Bo");
    }

    @Test
    void aClosedTableStaysClosedInADuplicateThatTheMemberMakes() {
        access.assign(member, Access.at(pay), "NO_ACCESS");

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
        access.assign(member, Access.at(pay), "NO_ACCESS");
        long snapshot = Copies.snapshot(tasks.database(), "Monday");
        access.assign(member, Access.at(later), "NO_ACCESS");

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
        access.rowRule(pay, author).ok();
        access.assign(member, Access.at(pay), "EDITOR");
        access.assign(member, Access.at(code), "NO_ACCESS");
        access.assign(member, Access.at(tasks.field("Pay")), "NO_ACCESS");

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
        access.assign(member, Access.at(pay), "VIEWER");

        Table copy = Copies.duplicate(tasks.as(member));

        assertThat(copy.shown("Pay")).containsExactly("[ann]");
        assertThat(texts(pay.fields(), "name")).containsExactly("Name", "Things");
    }
}
