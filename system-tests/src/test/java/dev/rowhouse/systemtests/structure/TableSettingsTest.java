package dev.rowhouse.systemtests.structure;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableSettingsTest extends SystemTest {
    @Test
    void theDefaultOrderSortsRowsUntilItsFieldIsGone() {
        Table table = newTable("fox", "Émile", "Alba", "Al Zed");
        Field size = table.addField("Size", "number");
        table.updateRow(1, "Size", 1);
        List<Object> order = List.of(
                object("field", size.id(), "order", "DESC"),
                object("field", table.field("Name").id(), "order", "ASC"));

        JsonNode changed = table.user()
                .api()
                .patch(table.path(), object("default_order", order))
                .ok();

        assertThat(Json.texts(changed.get("default_order"), "order")).containsExactly("DESC", "ASC");
        assertThat(table.names()).containsExactly("fox", "Al Zed", "Alba", "Émile");
        size.delete();
        assertThat(table.names()).containsExactly("Al Zed", "Alba", "Émile", "fox");
        table.user().api().patch(table.path(), object("default_order", order)).fails(400, "ERROR_FIELD_NOT_IN_TABLE");
        table.user()
                .api()
                .patch(table.path(), object("default_order", List.of(object("field", 1, "order", "UP"))))
                .isInvalid("default_order");
    }

    @Test
    void aTableCanStartWithAnothersFieldsAndSharesNothingWithIt() {
        Table base = newTable("one");
        Field status = base.addField(
                "Status",
                "single_select",
                "single_select_default",
                -1,
                "select_options",
                List.of(object("id", -1, "value", "Open", "color", "red")));
        base.addField("After", "link_row", "link_row_table_id", base.id());
        Object request = object("name", "Copy", "base_table_id", base.id());

        Table copy = new Table(
                base.database(),
                base.user()
                        .api()
                        .post(base.database().tablesPath(), request)
                        .ok()
                        .required("id")
                        .asLong());
        status.change("select_options", List.of());
        copy.createRow("Name", "first");
        copy.createRow("After", "first");

        assertThat(Json.texts(copy.fields(), "primary")).containsExactly("true", "false", "false");
        assertThat(copy.shown("Status")).containsExactly("Open", "Open");
        assertThat(copy.shown("After")).containsExactly("[]", "[first]");
        Database strangers = newDatabase();
        strangers.user().api().post(strangers.tablesPath(), request).fails(400, "ERROR_USER_NOT_IN_GROUP");
    }
}
