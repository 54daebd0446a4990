package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The covers and colours of a shared view. */
class SharedCardsTest extends SystemTest {

    @Test
    void ofAHiddenCoverFieldAVisitorGetsOnlyThePicture() {
        Table table = newTable("bolt", "nut");
        Field files = table.addField("Files", "file");
        String contract = Uploads.text(table.user(), "contract.txt", "k7q");
        List<String> images = Stream.of(20, 30)
                .map(width -> Uploads.upload(table.user(), "private.png", Uploads.image("png", width, 20)))
                .map(image -> image.required("name").asText())
                .toList();
        table.updateRow(1, "Files", List.of(contract, images.get(0), images.get(1)));
        table.updateRow(2, "Files", List.of(contract));
        View view = View.create(table, "gallery", "card_cover_image_field", files.id())
                .set(files, "hidden", true)
                .share();
        Api rows = anonymous.at(View.ROUTES + "gallery/" + view.slug() + "/public/rows/");

        JsonNode page = rows.get("").ok();

        assertThat(info(view).at("/view/card_cover_image_field").asLong()).isEqualTo(files.id());
        assertThat(info(view).toString()).doesNotContain("Files");
        JsonNode cover = page.requiredAt("/results/0/" + files.column());
        assertThat(Uploads.contentOf(cover.requiredAt("/0/thumbnails/card_cover")))
                .isNotEmpty();
        assertThat(cover.findValues("url")).hasSize(1);
        assertThat(page.requiredAt("/results/1/" + files.column())).isEmpty();
        assertThat(page.toString()).doesNotContain("contract", "private", contract, images.get(1));
        rows.withQuery("filter__" + files.column() + "__filename_contains", "contract")
                .get("")
                .fails(400, "ERROR_FILTER_FIELD_NOT_FOUND");

        view.change("card_cover_image_field", null).ok();
        assertThat(rows.get("").ok().toString()).doesNotContain(files.column());
    }

    @Test
    void aVisitorGetsColoursDownToTheFirstThatReadsAHiddenField() {
        Table table = newTable("bolt");
        Field stage = table.addField("Stage", "single_select");
        Field secret = table.addField("Secret", "text");
        Field name = table.field("Name");
        View view = View.create(table, "gallery").share();
        decorate(view, "left_border_color", "single_select_color", object("field_id", stage.id()));
        List<?> rules = List.of(rule("red", name), rule("green", name, secret), rule("blue"));
        decorate(view, "background_color", "conditional_color", object("colors", rules));
        assertThat(info(view)
                        .at("/view/decorations/0/value_provider_conf/field_id")
                        .asLong())
                .isEqualTo(stage.id());
        assertThat(sharedColors(view)).containsExactly("red", "green", "blue");

        view.set(stage, "hidden", true).set(secret, "hidden", true);

        assertThat(info(view)
                        .at("/view/decorations/0/value_provider_conf/field_id")
                        .isNull())
                .isTrue();
        assertThat(sharedColors(view)).containsExactly("red");
        assertThat(info(view).toString()).doesNotContain("Secret");
    }

    private static void decorate(View view, String type, String source, Object configuration) {
        view.add("decorations", "type", type, "value_provider_type", source, "value_provider_conf", configuration);
    }

    private static Object rule(String color, Field... fields) {
        List<?> filters = Stream.of(fields)
                .map(field -> object(
                        "field",
                        field.id(),
                        "type",
                        "equal",
                        "value",
                        field.definition().required("name")))
                .toList();
        return object("color", color, "filters", filters);
    }

    private List<String> sharedColors(View view) {
        return texts(info(view).requiredAt("/view/decorations/1/value_provider_conf/colors"), "color");
    }

    private JsonNode info(View view) {
        return anonymous.get(View.ROUTES + view.slug() + "/public/info/").ok();
    }
}
