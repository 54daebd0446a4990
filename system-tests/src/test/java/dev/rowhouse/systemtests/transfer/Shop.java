package dev.rowhouse.systemtests.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Database;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.copies.Copies;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** What {@code moving/shop.json} must have become, however it got here. */
record Shop(Table parts, Table makers) {
    static void assertWhole(Database database) throws IOException {
        assertThat(Json.texts(Copies.tables(database), "name")).containsExactly("Parts", "Makers");
        Shop shop = new Shop(Copies.table(database, "Parts"), Copies.table(database, "Makers"));
        shop.assertCells();
        shop.assertLinksAndFormulas();
        shop.assertGrid();
        shop.assertBoardAndForm();
        shop.assertNewRowsGoOn();
    }

    private void assertCells() throws IOException {
        assertThat(Json.ids(parts.rows())).containsExactly(7L, 3L, 9L);
        JsonNode bolt = parts.row(7);
        assertThat(Stream.of(
                                "Name", "Price", "Kind", "Tags", "Stocked", "Number", "Takes", "Due", "Buyers", "Made",
                                "Changed", "Key", "Pin", "Author")
                        .map(field -> Json.shown(bolt.required(field))))
                .containsExactly(
                        " Bolt'); drop table x; -- ",
                        "9007199254740993.25",
                        "Fastener",
                        "[sale, new]",
                        "true",
                        "41",
                        "5400.0",
                        "2024-02-29T22:30:00Z",
                        "[Ada]",
                        "2021-03-04T05:06:07.123456Z",
                        "2022-01-01T00:00:00Z",
                        "4022f0c9-333e-4cfa-96a4-cca3c9c70beb",
                        "true",
                        "Ada");
        assertThat(parts.column("Key")).doesNotContainNull();
        assertThat(parts.shown("Kind")).containsExactly("Fastener", "Tool", "null");
        assertThat(Json.texts(parts.field("Kind").definition().get("select_options"), "value"))
                .containsExactly("Fastener", "Tool");
        assertThat(parts.field("Name").definition().get("description").asText()).isEqualTo("As on the box");
        assertThat(bolt.requiredAt("/Papers/0/visible_name").asText()).isEqualTo("Data sheet.txt");
        assertThat(Uploads.contentOf(bolt.requiredAt("/Papers/0"))).asString().isEqualTo(Exports.SHEET);
    }

    private void assertLinksAndFormulas() {
        assertThat(parts.shown("Maker")).containsExactly("[Acme #2]", "[Acme #2]", "[Birch #5]");
        assertThat(parts.shown("Needs")).containsExactly("[Spanner]", "[]", "[]");
        assertThat(makers.shown("Dearest")).startsWith("9007199254740993.25");
        assertThat(makers.shown("Count")).containsExactly("2", "1");
        assertThat(Exports.rowsOf(makers, "Of tools")).containsExactly(2L);
        JsonNode link = makers.field("Parts").definition();
        assertThat(link.get("link_row_related_field_id").asLong())
                .isEqualTo(parts.field("Maker").id());
        assertThat(link.get("link_row_limit_selection_view_id"))
                .isEqualTo(Exports.view(parts, "Wanted").get("id"));
    }

    private void assertGrid() {
        JsonNode grid = Exports.view(parts, "Wanted");
        assertThat(Exports.rowsOf(parts, "Wanted")).containsExactly(3L, 7L);
        assertThat(grid.get("row_height_size").asText()).isEqualTo("large");
        assertThat(grid.at("/sortings/0/field").asLong())
                .isEqualTo(parts.field("Price").id());
        assertThat(grid.at("/group_bys/0/field").asLong())
                .isEqualTo(parts.field("Stocked").id());
        assertThat(grid.at("/decorations/0/value_provider_conf/field_id").asLong())
                .isEqualTo(parts.field("Kind").id());
        assertThat(grid.at("/decorations/1/value_provider_conf/colors/0/filters/0/value")
                        .asLong())
                .isEqualTo(option("Tags", 1));
        assertThat(optionsOf(grid, "Price").get("width").asInt()).isEqualTo(90);
        assertThat(optionsOf(grid, "Price").get("aggregation_raw_type").asText())
                .isEqualTo("sum");
    }

    private void assertBoardAndForm() throws IOException {
        JsonNode board = Exports.view(parts, "Board");
        assertThat(board.get("single_select_field").asLong())
                .isEqualTo(parts.field("Kind").id());
        assertThat(board.get("card_cover_image_field").asLong())
                .isEqualTo(parts.field("Papers").id());
        JsonNode form = Exports.view(parts, "Ask");
        assertThat(form.get("title").asText()).isEqualTo("New part");
        assertThat(Uploads.contentOf(form.get("logo_image"))).asString().isEqualTo(Exports.SHEET);
        assertThat(optionsOf(form, "Kind").at("/allowed_select_options/0").asLong())
                .isEqualTo(option("Kind", 0));
        assertThat(optionsOf(form, "Price").at("/conditions/0/value").asLong()).isEqualTo(option("Kind", 0));
    }

    private void assertNewRowsGoOn() {
        JsonNode nut = parts.row(parts.createRow("Name", "Nut"));
        assertThat(nut.get("id").asLong()).isEqualTo(10);
        assertThat(nut.get("Number").asLong()).isEqualTo(43);
        assertThat(Json.shown(nut.get("Kind"))).isEqualTo("Tool");
        assertThat(parts.count()).isEqualTo(4);
        parts.rowsApi().post("", Json.object("Name", "Nut")).fails(400, "ERROR_FIELD_DATA_CONSTRAINT");
        parts.rowsApi().patch("10/", Json.object("Maker", List.of(2, 5))).isRefused();
    }

    private long option(String field, int place) {
        return parts.field(field)
                .definition()
                .requiredAt("/select_options/" + place + "/id")
                .asLong();
    }

    private JsonNode optionsOf(JsonNode view, String field) {
        return parts.user()
                .api()
                .get("database/views/" + view.get("id") + "/field-options/")
                .ok()
                .requiredAt("/field_options/" + parts.field(field).id());
    }
}
