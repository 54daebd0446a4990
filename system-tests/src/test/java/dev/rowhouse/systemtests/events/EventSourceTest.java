package dev.rowhouse.systemtests.events;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import dev.rowhouse.systemtests.tokens.TestToken;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Nothing shows an event's source or cause yet, so these read the log. */
class EventSourceTest extends SystemTest {
    @Test
    void aUserATokenAndAFormAreToldApartAndKeepTheNamesThatTheyHad() {
        Table table = newTable();
        TestToken token = TestToken.create(table.workspace(), "name", "Nightly");
        View form = View.create(table, "form", "name", "Orders")
                .set(table.field("Name"), "enabled", true)
                .share();
        String user = table.user()
                .api()
                .get("workspaces/")
                .ok()
                .requiredAt("/0/users/0/user_id")
                .asText();

        table.createRow("Name", "by hand");
        token.api().post(table.rowsPath(), object()).ok();
        table.user()
                .api()
                .post(
                        View.ROUTES + "form/" + form.slug() + "/submit/",
                        object(table.field("Name").column(), "asked"))
                .ok();
        token.change("name", "Renamed");

        assertThat(logged(
                        "concat_ws(' ', source ->> 'type', source ->> 'id', source ->> 'name')", "rows_created", table))
                .containsExactly(
                        "user " + user,
                        "token " + token.json().get("id") + " Nightly",
                        "form " + form.id() + " Orders");
    }

    @Test
    void anUndoAndARedoNameTheEventOfTheirAction() {
        Table table = newTable("one");

        table.updateRow(1, "Name", "two");
        table.undo().did("update_rows");
        table.redo().did("update_rows");

        String action = logged("id", "rows_updated", table).get(0);
        assertThat(logged("concat_ws(' ', cause ->> 'type', cause ->> 'id')", "rows_updated", table))
                .containsExactly("", "UNDO " + action, "REDO " + action);
    }

    private List<String> logged(String column, String type, Table table) {
        return rowhouse.sql()
                .column(
                        "select " + column + " from platform.event where type = ? and table_id = ? order by id",
                        type,
                        table.id());
    }
}
