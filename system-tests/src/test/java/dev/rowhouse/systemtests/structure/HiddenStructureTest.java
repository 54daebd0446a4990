package dev.rowhouse.systemtests.structure;

import static dev.rowhouse.systemtests.client.Json.ids;
import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.roles.Access;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HiddenStructureTest extends SystemTest {
    private Table tasks;
    private Table pay;
    private Database database;
    private Access access;
    private User bo;

    @BeforeEach
    void addMember() {
        tasks = newTable("plan");
        database = tasks.database();
        pay = database.createTable("Pay", "Ada");
        access = new Access(tasks.workspace());
        bo = access.newMember("Bo");
    }

    @Test
    void accessToOneTableListsItsDatabaseWithOnlyThatTable() {
        tasks.workspace().createDatabase("Secret");
        bo.createWorkspace("Own").createDatabase("Mine");
        access.assign(bo, Access.at(tasks.workspace()), "NO_ACCESS");
        access.assign(bo, Access.at(tasks), "VIEWER");

        JsonNode listed = bo.api().get(tasks.workspace().databasesPath()).ok();

        assertThat(ids(listed)).containsExactly(database.id());
        assertThat(ids(listed.at("/0/tables"))).containsExactly(tasks.id());
        assertThat(bo.api().get(database.path()).ok()).isEqualTo(listed.get(0));
        assertThat(ids(bo.api().get(database.tablesPath()).ok())).containsExactly(tasks.id());
        assertThat(texts(bo.api().get("applications/").ok(), "name")).containsExactly("Base", "Mine");
    }

    @Test
    void aHiddenTableCannotBeOrdered() {
        access.assign(bo, Access.at(pay), "NO_ACCESS");

        bo.api()
                .post(database.tablesPath() + "order/", object("table_ids", List.of(pay.id())))
                .fails(400, "ERROR_TABLE_NOT_IN_DATABASE");
    }

    @Test
    void aDefaultOrderNeitherShowsNorTakesAHiddenField() {
        Field code = tasks.addField("Code", "text");
        Map<String, Object> byCode = object("default_order", List.of(object("field", code.id())));
        tasks.user().api().patch(tasks.path(), byCode).ok();
        access.assign(bo, Access.at(code), "NO_ACCESS");

        assertThat(bo.api().get(tasks.path()).ok().get("default_order")).isEmpty();
        bo.api().patch(tasks.path(), byCode).fails(400, "ERROR_FIELD_NOT_IN_TABLE");
    }

    @Test
    void aBaseTableLendsOnlyItsVisibleFields() {
        tasks.addField("Open", "text");
        tasks.addField("Salary", "link_row", "link_row_table_id", pay.id());
        Field primary = tasks.field("Name");
        primary.change("name", "Secret title");
        Stream.of(Access.at(tasks.addField("Code", "text")), Access.at(primary), Access.at(pay))
                .forEach(place -> access.assign(bo, place, "NO_ACCESS"));

        JsonNode made = bo.api()
                .post(database.tablesPath(), object("name", "Like", "base_table_id", tasks.id()))
                .ok();

        assertThat(texts(new Table(database, made.get("id").asLong()).fields(), "name"))
                .containsExactly("Name", "Open");
    }
}
