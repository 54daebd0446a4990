package dev.rowhouse.systemtests.structure;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TrashedParentTest extends SystemTest {
    private Table table;
    private Field field;

    @BeforeEach
    void warmTheCaches() {
        table = newTable("one");
        field = table.field("Name");
        table.updateRow(1, "Name", "uno");
        table.rows();
    }

    @Test
    void nothingInATrashedTableExists() {
        table.delete();

        assertGoneUntilRestored("table", table.id());
    }

    @Test
    void nothingInATrashedDatabaseExists() {
        table.database().delete();

        table.user().api().get(table.database().tablesPath()).fails(404, "ERROR_APPLICATION_DOES_NOT_EXIST");
        assertGoneUntilRestored("application", table.database().id());
    }

    @Test
    void nothingInATrashedWorkspaceExists() {
        table.workspace().delete();

        table.user().api().get(table.database().path()).fails(404, "ERROR_APPLICATION_DOES_NOT_EXIST");
        table.user().api().get(table.workspace().databasesPath()).fails(404, "ERROR_GROUP_DOES_NOT_EXIST");
        assertGoneUntilRestored("workspace", table.workspace().id());
    }

    private void assertGoneUntilRestored(String type, long id) {
        Api api = table.user().api();
        Stream.of(
                        table.rowsApi().patch("1/", object("Name", "changed")),
                        table.rowsApi().get("1/"),
                        table.rowsApi().get(""),
                        table.rowsApi().post("", object()),
                        table.rowsApi().delete("1/"),
                        api.get(table.path()),
                        api.get(table.fieldsPath()))
                .forEach(reply -> reply.fails(404, "ERROR_TABLE_DOES_NOT_EXIST"));
        api.get(field.path()).fails(404, "ERROR_FIELD_DOES_NOT_EXIST");

        table.user().restore(type, id).noContent();

        assertThat(table.names()).containsExactly("uno");
    }
}
