package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.View;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SharingTest extends SystemTest {
    private static final String LOCKED = "ERROR_NO_AUTHORIZATION_TO_PUBLICLY_SHARED_VIEW";
    private static final String NOWHERE = "ERROR_VIEW_DOES_NOT_EXIST";

    private Table table;
    private View view;

    @BeforeEach
    void share() {
        table = newTable("one");
        view = View.create(table, "grid", "public", true);
    }

    @Test
    void fieldsAddedAfterSharingStayHiddenUntilSomeoneShowsThem() {
        Field note = table.addField("Note", "text");
        table.database().createTable("Other").addField("Link", "link_row", "link_row_table_id", table.id());
        view.change("public", false).ok();
        view.change("public", true).ok();

        assertThat(texts(info(anonymous).ok().get("fields"), "name")).containsExactly("Name");
        assertThat(row(anonymous).ok().has(note.column())).isFalse();

        view.changeOptions(note, "hidden", false).ok();
        assertThat(texts(info(anonymous).ok().get("fields"), "name")).containsExactly("Name", "Note");
        assertThat(row(anonymous).ok().has(note.column())).isTrue();
    }

    @Test
    void theInfoTellsOfNoHiddenFieldOtherTableOrMember() {
        Field secret = table.addField("Secret", "text");
        Field link = table.addField(
                "Link",
                "link_row",
                "link_row_table_id",
                table.database().createTable("Other").id());
        view.changeOptions(link, "hidden", false).ok();
        view.changeOptions(table.addField("Crew", "multiple_collaborators"), "hidden", false)
                .ok();
        view.add("sortings", "field", secret.id());
        view.add("group_bys", "field", secret.id());
        view.addFilter(secret, "contains", "k7q");

        Reply info = info(anonymous);

        assertThat(texts(info.ok().get("fields"), "name")).containsExactly("Name", "Link", "Crew");
        assertThat(info.body())
                .doesNotContain("Secret", "\"k7q\"", "\"Ada\"", "link_row_table", "related_field", "\"field\":");
    }

    @Test
    void theLongestPasswordCanBeEntered() {
        String password = "🔑".repeat(256);
        view.change("public_view_password", password).ok();

        anonymous
                .post(View.ROUTES + view.slug() + "/public/auth/", object("password", password))
                .ok();
    }

    @Test
    void aTokenOpensOneViewUntilItsPasswordChanges() {
        View other = View.create(table, "grid", "public", true, "public_view_password", "let me in");
        row(anonymous).ok();
        view.change("public_view_password", "let me in").ok();
        row(anonymous).fails(401, LOCKED);
        info(signUp("Bo").api()).fails(401, LOCKED);
        row(table.user().api()).ok();
        anonymous
                .post(View.ROUTES + view.slug() + "/public/auth/", object("password", "a wild guess"))
                .hasStatus(401);

        JsonNode token = anonymous
                .post(View.ROUTES + view.slug() + "/public/auth/", object("password", "let me in"))
                .ok();
        Api visitor = anonymous.withHeader(
                "Baserow-View-Authorization", "JWT " + token.get("access_token").asText());
        row(visitor).ok();
        visitor.get(View.ROUTES + other.slug() + "/row/1/").fails(401, LOCKED);
        anonymous
                .withToken(token.get("access_token").asText())
                .get(table.rowsPath())
                .hasStatus(401);

        view.change("public_view_password", "let me in").ok();
        row(visitor).fails(401, LOCKED);
    }

    @Test
    void theLinkEndsOnTheVeryNextRequest() {
        row(anonymous).ok();
        view.change("public", false).ok();
        assertLeadsNowhere();

        view.change("public", true).ok();
        row(anonymous).ok();
        view.api().delete("").noContent();
        assertLeadsNowhere();

        table.user().restore("view", view.id()).noContent();
        row(anonymous).ok();
        table.workspace().delete();
        assertLeadsNowhere();

        table.user().restore("workspace", table.workspace().id()).noContent();
        row(anonymous).ok();
        view.api().post("rotate-slug/", null).ok();
        assertLeadsNowhere();
    }

    private void assertLeadsNowhere() {
        info(anonymous).fails(404, NOWHERE);
        row(anonymous).fails(404, NOWHERE);
    }

    private Reply info(Api visitor) {
        return visitor.get(View.ROUTES + view.slug() + "/public/info/");
    }

    private Reply row(Api visitor) {
        return visitor.get(View.ROUTES + view.slug() + "/row/1/");
    }
}
