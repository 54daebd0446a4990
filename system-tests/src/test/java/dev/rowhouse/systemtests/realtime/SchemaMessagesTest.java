package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.choices;
import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaMessagesTest extends RealtimeTest {
    private Socket socket;

    @BeforeEach
    void watch() {
        socket = connect(ada).watch(table);
    }

    @Test
    void aFieldIsSentAsItsRouteGivesIt() {
        Field count = table.addField("Count", "number");
        assertThat(socket.next("field_created").get("field")).isEqualTo(count.definition());

        count.change("name", "Total");
        JsonNode updated = socket.next("field_updated");
        assertThat(updated.get("field_id").asLong()).isEqualTo(count.id());
        assertThat(updated.get("field")).isEqualTo(count.definition());
        assertThat(updated.get("related_fields")).isEmpty();

        at(createView()).post("sortings/", object("field", count.id())).ok();
        count.delete();
        assertThat(socket.first("field_deleted").get("field_id").asLong()).isEqualTo(count.id());

        ada.restore("field", count.id()).noContent();
        JsonNode restored = socket.next("field_restored").get("field");
        assertThat(restored.get("sortings")).hasSize(1);
        assertThat(restored.required("filters")).isEmpty();
    }

    @Test
    void changesInQuickSuccessionEachKeepTheirOwnValues() {

        Field brief = table.addField("Brief", "text");
        brief.change("name", "Renamed");
        brief.delete();

        assertThat(socket.next("field_created").at("/field/name").asText()).isEqualTo("Brief");
        assertThat(socket.next("field_updated").at("/field/name").asText()).isEqualTo("Renamed");
        socket.next("field_deleted");
    }

    @Test
    void aLinkGoesAndComesBackWithItsTable() {
        Table orders = table.database().createTable("Orders");
        Field link = table.addField("Orders", "link_row", "link_row_table_id", orders.id());

        orders.delete();
        assertThat(socket.first("field_deleted").get("field_id").asLong()).isEqualTo(link.id());
        ada.restore("table", orders.id()).noContent();
        assertThat(socket.first("field_restored").at("/field/id").asLong()).isEqualTo(link.id());
    }

    @Test
    void viewsHaveTheirMessages() {
        JsonNode view = createView();
        long id = view.get("id").asLong();
        JsonNode created = socket.next("view_created").get("view");
        assertThat(List.of("filters", "filter_groups", "sortings", "group_bys", "decorations"))
                .allMatch(created::has);

        JsonNode renamed = at(view).patch("", object("name", "Renamed")).ok();
        assertThat(socket.next("view_updated").get("view")).isEqualTo(renamed);

        JsonNode options = at(view).patch(
                        "field-options/", object("field_options", Map.of(name.id(), object("width", 321))))
                .ok();
        assertThat(socket.next("view_field_options_updated").get("field_options"))
                .isEqualTo(options.get("field_options"));

        ada.api()
                .post("database/views/table/" + table.id() + "/order/", object("view_ids", List.of(id)))
                .noContent();
        assertThat(socket.next("views_reordered").get("order"))
                .hasSize(2)
                .map(JsonNode::asLong)
                .contains(id);

        at(view).delete("").noContent();
        assertThat(socket.next("view_deleted").get("view_id").asLong()).isEqualTo(id);
        ada.restore("view", id).noContent();
        assertThat(socket.next("view_created").at("/view/name").asText()).isEqualTo("Renamed");
    }

    @ParameterizedTest
    @CsvSource({
        "view_filter, filters, filter, value, new",
        "view_filter_group, filter-groups, filter-group, filter_type, OR",
        "view_sort, sortings, sort, order, DESC",
        "view_group_by, group_bys, group_by, order, DESC",
        "view_decoration, decorations, decoration, type, background_color"
    })
    void eachPartOfAViewHasItsMessages(String key, String list, String route, String setting, String value) {
        JsonNode view = createView();
        socket.next("view_created");
        Object body = switch (list) {
            case "filters" -> object("field", name.id(), "type", "contains", "value", "old");
            case "decorations" -> object("type", "left_border_color");
            default -> object("field", name.id());
        };

        JsonNode part = at(view).post(list + "/", body).ok();
        String path = "database/views/" + route + "/" + part.get("id") + "/";
        assertThat(socket.next(key + "_created").get(key)).isEqualTo(part);

        JsonNode changed = ada.api().patch(path, object(setting, value)).ok();
        assertThat(socket.next(key + "_updated").get(key)).isEqualTo(changed);

        ada.api().delete(path).noContent();
        JsonNode deleted = socket.next(key + "_deleted");
        assertThat(deleted.get(key + "_id")).isEqualTo(part.get("id"));
        assertThat(deleted.get("view_id")).isEqualTo(view.get("id"));

        ada.undo(object("view", view.get("id")));
        assertThat(socket.next(key + "_created").get(key)).isEqualTo(changed);
    }

    @Test
    void selectsLinksAndComputedFieldsAreSentAsTheirRoutesGiveThem() {
        Table orders = table.database().createTable("Orders");

        for (Field field : List.of(
                table.addField("State", "single_select", "select_options", choices("New", "Done")),
                table.addField("Copy", "formula", "formula", "field('State')"),
                table.addField("Orders", "link_row", "link_row_table_id", orders.id()))) {
            assertThat(socket.first("field_created").get("field")).isEqualTo(field.definition());
        }
    }
}
