package dev.rowhouse.systemtests.realtime;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.client.Field;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A visitor to a view that hides the field Secret, and shows the rows whose name has an "o". */
class SharedViewMessagesTest extends RealtimeTest {
    private Field secret;
    private Field shown;
    private JsonNode view;
    private String slug;

    @BeforeEach
    void share() {
        secret = table.addField("Secret", "text");
        shown = table.addField("Shown", "text");
        view = createView("public", true);
        slug = view.get("slug").asText();
        hide(secret, true);
        hide(shown, false);
        hide(name, false);
        at(view).post("filters/", object("field", name.id(), "type", "contains", "value", "o"))
                .ok();
    }

    @Test
    void rowsFollowTheFilterAndLackHiddenFields() {
        Socket socket = visit();

        table.updateRow(1, "Name", "uno", "Secret", "k7q");
        table.updateRow(1, "Name", "eins");
        table.updateRow(1, "Name", "een");
        table.updateRow(1, "Name", "one");

        JsonNode updated = socket.next("rows_updated");
        assertThat(updated.get("table_id").asInt()).isZero();
        assertThat(updated.toString()).contains("uno").doesNotContain("k7q", secret.column());
        assertThat(socket.next("rows_deleted").toString()).doesNotContain("eins");
        assertThat(cells(socket.next("rows_created"), name)).containsExactly("one");
    }

    @Test
    void onlyShownFieldsHaveMessages() {
        Socket socket = visit();

        secret.change("name", "More secret");
        table.addField("New", "text");
        secret.delete();
        shown.change("name", "Renamed");

        JsonNode field = socket.next("field_updated").get("field");
        assertThat(field.get("name").asText()).isEqualTo("Renamed");
        assertThat(field.get("table_id").asInt()).isZero();
        shown.delete();
        assertThat(socket.next("field_deleted").get("table_id").asInt()).isZero();
        ada.restore("field", shown.id()).noContent();
        assertThat(socket.next("field_restored").at("/field/id").asLong()).isEqualTo(shown.id());
    }

    @Test
    void changesToTheViewAskForARefresh() {
        Socket socket = visit();

        at(createView())
                .post("filters/", object("field", name.id(), "type", "empty"))
                .ok();
        hide(shown, true);
        JsonNode refresh = socket.next("force_view_refresh");
        JsonNode info =
                anonymous.get("database/views/" + slug + "/public/info/").ok();
        assertThat(refresh.get("fields")).isEqualTo(info.get("fields"));
        assertThat(refresh.get("view")).isEqualTo(info.get("view"));

        at(view).post("filters/", object("field", secret.id(), "type", "empty")).ok();
        assertThat(socket.next("force_view_rows_refresh").get("view_id").asText())
                .isEqualTo(slug);
    }

    @Test
    void aProtectedViewNeedsItsToken() {
        at(view).patch("", object("public_view_password", "open sesame")).ok();
        String token = anonymous
                .post("database/views/" + slug + "/public/auth/", object("password", "open sesame"))
                .ok()
                .get("access_token")
                .asText();

        Socket socket = connectAnonymously()
                .send("page", "view", "slug", slug)
                .send("page", "view", "slug", slug, "token", token + "x")
                .send("page", "view", "slug", slug, "token", token);

        assertThat(socket.next("page_add").at("/parameters/token").asText()).isEqualTo(token);
        table.updateRow(1, "Name", "uno");
        socket.next("rows_updated");
    }

    @ParameterizedTest
    @ValueSource(strings = {"password", "unsharing", "rotating", "view", "table", "workspace"})
    void aLinkThatEndsEndsItsPageAtOnce(String by) {
        Socket socket = visit();

        switch (by) {
            case "password" ->
                at(view).patch("", object("public_view_password", "open sesame"))
                        .ok();
            case "unsharing" -> at(view).patch("", object("public", false)).ok();
            case "rotating" -> at(view).post("rotate-slug/", null).ok();
            case "view" -> at(view).delete("").noContent();
            case "table" -> table.delete();
            default -> table.workspace().delete();
        }
        table.rowsApi().patch("1/", object("Name", "too late"));

        socket.next("page_discard");
    }

    private Socket visit() {
        return connectAnonymously().add("page", "view", "slug", slug);
    }

    private void hide(Field field, boolean hidden) {
        at(view).patch("field-options/", object("field_options", Map.of(field.id(), object("hidden", hidden))))
                .ok();
    }
}
