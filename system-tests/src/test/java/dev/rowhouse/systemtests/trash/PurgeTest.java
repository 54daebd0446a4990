package dev.rowhouse.systemtests.trash;

import static dev.rowhouse.systemtests.Concurrently.inParallel;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.Workspace;
import dev.rowhouse.systemtests.copies.Copies;
import dev.rowhouse.systemtests.harness.Installation;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.postgresql.PGConnection;

class PurgeTest extends SystemTest {
    private static final String GONE = "ERROR_TRASH_ITEM_DOES_NOT_EXIST";

    private Table books;
    private Table people;
    private Database database;
    private Workspace workspace;
    private User ada;

    @BeforeEach
    void createTables() {
        books = newTable("Emma", "Dune", "Ulysses");
        database = books.database();
        people = database.createTable("People", "Ann", "Ben");
        workspace = books.workspace();
        ada = books.user();
    }

    @Test
    void emptyingIsFinalAtOnceEvenWhileThePurgeCannotRun() throws SQLException {
        people.delete();
        Remains remains = Remains.of(rowhouse, people);
        try (Connection holder = rowhouse.sql().connect()) {
            holder.setAutoCommit(false);
            holder.createStatement().execute("lock table " + people.sqlName() + " in access share mode");
            empty();

            assertThat(workspace.trash()).isEmpty();
            ada.restore("table", people.id()).fails(404, GONE);
            ada.undo(object("application", database.id())).wasSkipped();
            assertThat(remains.left()).contains(people.sqlName());
        }
        remains.awaitNone();
    }

    @Test
    void aTableGoesWithAllThatBelongsToItAndItsNeighbourCarriesOn() {
        Field readers = link("Readers");
        link("Detached").change("has_related_field", false);
        link("Former").change("type", "text");
        books.updateRow(1, "Readers", List.of(1, 2));
        Field age = people.addField("Age", "text");
        people.updateRow(1, "Age", "unknown");
        age.change("type", "number");
        ada.api()
                .post(
                        people.path() + "constraints/",
                        object(
                                "type",
                                "unique",
                                "field_ids",
                                List.of(age.id(), people.field("Name").id())))
                .ok();
        String view = ada.api()
                .get("database/views/table/" + books.id() + "/")
                .ok()
                .get(0)
                .get("id")
                .asText();
        ada.api()
                .post(
                        "database/views/" + view + "/filters/",
                        object("field", readers.id(), "type", "not_empty", "value", ""))
                .ok();
        people.deleteRow(2);
        Remains remains = Remains.of(rowhouse, people);
        assertThat(remains.relations())
                .anyMatch(name -> name.contains("lost_cells"))
                .anyMatch(name -> name.contains("link_"));

        people.delete();
        empty();

        remains.awaitNone();
        assertThat(texts(books.fields(), "name")).containsExactly("Name", "Former");
        JsonNode filtered = ada.api()
                .withQuery("include", "filters")
                .get("database/views/" + view + "/")
                .ok();
        assertThat(filtered.required("filters")).isEmpty();
        assertThat(filtered.required("broken_filters")).hasSize(1);
        books.createRow("Name", "Beloved");
        assertThat(books.names()).containsExactly("Emma", "Dune", "Ulysses", "Beloved");
    }

    @Test
    void aLinkIsNeverRestoredIntoAGap() {
        Field readers = link("Readers");
        Remains remains = Remains.of(rowhouse, people);
        readers.delete();
        people.delete();

        ada.restore("field", readers.id()).fails(400, "ERROR_CANT_RESTORE_AS_RELATED_TABLE_TRASHED");
        empty();

        remains.awaitNone();
        Remains.awaitNoEntries(rowhouse, workspace);
        ada.restore("field", readers.id()).fails(404, GONE);
        assertThat(texts(books.fields(), "name")).containsExactly("Name");
        assertThat(books.updateRow(1, "Name", "Persuasion").get("Name").asText())
                .isEqualTo("Persuasion");
    }

    @Test
    void aLinkToATrashedRowDoesNotCount() {
        link("Readers");
        books.updateRow(1, "Readers", List.of(2));
        people.deleteRow(2);

        assertThat(booksWhere("empty")).containsExactly("Emma", "Dune", "Ulysses");
        assertThat(booksWhere("not_empty")).isEmpty();
    }

    @Test
    void aTableThatIsPurgedBeforeItsRowsLeavesNoEntry() {
        Remains remains = Remains.of(rowhouse, books);
        books.deleteRow(1);
        books.deleteRows(2, 3);
        books.delete();

        empty();

        remains.awaitNone();
        Remains.awaitNoEntries(rowhouse, workspace);
    }

    @Test
    void rowsFieldsAndViewsArePurgedOutOfALiveTable() {
        Field note = books.addField("Note", "text");
        String view = ada.api()
                .post("database/views/table/" + books.id() + "/", object("name", "Spare", "type", "grid"))
                .ok()
                .get("id")
                .asText();
        note.delete();
        ada.api().delete("database/views/" + view + "/").noContent();
        books.deleteRow(1);
        books.deleteRows(2);

        empty();

        Remains.awaitNoEntries(rowhouse, workspace);
        assertThat(rowhouse.sql().column("select to_jsonb(r) from " + books.sqlName() + " r"))
                .singleElement()
                .asString()
                .contains("Ulysses")
                .doesNotContain(note.column());
        assertThat(rowhouse.sql().column("select id from catalog.view where id = " + view))
                .isEmpty();
    }

    @Test
    void aWorkspaceGoesWithItsDatabasesAndTheirSnapshots() {
        link("Readers");
        snapshot();
        books.deleteRow(1);
        workspace.createDatabase("Trashed").delete();
        Remains remains = Remains.of(rowhouse.sql(), allTables());
        assertThat(remains.tableIds()).hasSize(4);

        workspace.delete();
        empty();

        ada.restore("workspace", workspace.id()).fails(404, GONE);
        remains.awaitNone();
        Remains.awaitNoEntries(rowhouse, workspace);
        assertThat(rowhouse.sql().column("select id from catalog.application where workspace_id = ?", workspace.id()))
                .isEmpty();
        assertThat(rowhouse.sql().column("select id from permissions.workspace where id = ?", workspace.id()))
                .isEmpty();
    }

    @Test
    void aDatabaseGoesWithItsSnapshotsAndSparesItsNeighbour() {
        snapshot();
        Remains remains = Remains.of(rowhouse.sql(), allTables());
        Table spared = workspace.createDatabase("Other").createTable("Spared", "here");

        database.delete();
        empty();

        remains.awaitNone();
        Remains.awaitNoEntries(rowhouse, workspace);
        assertThat(allTables()).containsExactly(spared.id());
        assertThat(spared.names()).containsExactly("here");
    }

    @Test
    void anEntryThatFailsHoldsUpNoOtherAndIsTriedAgain() {
        String obstacle = "public.made_by_hand_" + books.id();
        rowhouse.sql().execute("create view " + obstacle + " as select id from " + books.sqlName());
        Remains blocked = Remains.of(rowhouse, books);
        Remains free = Remains.of(rowhouse, people);
        books.delete();
        people.delete();

        empty();

        free.awaitNone();
        await().atMost(Installation.PATIENCE)
                .untilAsserted(() -> assertThat(rowhouse.sql()
                                .column("select last_error from trash.entry where table_id = ?", books.id()))
                        .singleElement()
                        .asString()
                        .contains("depend"));
        assertThat(blocked.left()).contains(books.sqlName());
        rowhouse.sql().execute("drop view " + obstacle);
        blocked.awaitNone();
    }

    @Test
    void racingEmptiersAndRestorersAgreeOnEachItem() {
        people.delete();

        List<Reply> replies = inParallel(
                4,
                thread -> thread == 0
                        ? ada.restore("table", people.id())
                        : ada.api().delete(workspace.trashPath()));

        replies.subList(1, replies.size()).forEach(Reply::noContent);
        Remains.awaitNoEntries(rowhouse, workspace);
        if (replies.get(0).status() == 204) {
            assertThat(people.names()).containsExactly("Ann", "Ben");
        } else {
            replies.get(0).fails(404, GONE);
            assertThat(allTables()).containsExactly(books.id());
        }
    }

    @Test
    void anItemThatIsRestoredAndDeletedAgainDuringEmptyingKeepsItsTime() throws SQLException {
        Table second = workspace.createDatabase("Second").createTable("Again", "row");
        books.delete();
        second.delete();
        CompletableFuture<Void> emptying;
        try (Connection holder = rowhouse.sql().connect()) {
            holder.setAutoCommit(false);
            holder.createStatement()
                    .execute("select from catalog.application where id = " + database.id() + " for update");
            emptying = CompletableFuture.runAsync(this::empty);
            await().atMost(Installation.PATIENCE)
                    .until(
                            () -> rowhouse.sql()
                                    .column(
                                            "select pid from pg_stat_activity where ? = any(pg_blocking_pids(pid))",
                                            holder.unwrap(PGConnection.class).getBackendPID()),
                            waiting -> !waiting.isEmpty());
            ada.restore("table", second.id()).noContent();
            second.delete();
        }
        emptying.join();

        assertThat(texts(workspace.trash(), "name")).containsExactly("Again");
        ada.restore("table", second.id()).noContent();
        assertThat(second.names()).containsExactly("row");
    }

    private Field link(String name) {
        return books.addField(name, "link_row", "link_row_table_id", people.id());
    }

    private List<String> booksWhere(String filter) {
        return texts(
                books.rowsApi()
                        .withQuery("filter__Readers__" + filter, "")
                        .get("")
                        .ok()
                        .get("results"),
                "Name");
    }

    private void empty() {
        ada.api().delete(workspace.trashPath()).noContent();
    }

    private void snapshot() {
        Copies.snapshot(database, "Before");
    }

    private List<Long> allTables() {
        return rowhouse
                .sql()
                .column(
                        "select t.id from catalog.user_table t join catalog.application a on a.id = application_id where workspace_id = ?",
                        workspace.id())
                .stream()
                .map(Long::valueOf)
                .toList();
    }
}
