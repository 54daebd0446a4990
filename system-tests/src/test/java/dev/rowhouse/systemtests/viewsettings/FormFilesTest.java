package dev.rowhouse.systemtests.viewsettings;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Api;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FormFilesTest extends SystemTest {
    private static final byte[] PHOTO = Uploads.body("me.png", Uploads.image("png", 4, 3));

    private Table table;
    private Field files;
    private View form;
    private Api visitor;

    @BeforeEach
    void share() {
        table = newTable();
        files = table.addField("Files", "file");
        form = View.create(table, "form", "public", true);
        visitor = anonymous.at(View.ROUTES + "form/" + form.slug() + "/");
    }

    @Test
    void aVisitorUploadsOnlyToAnOpenFormThatAsksForFiles() {
        upload().fails(400, "ERROR_VIEW_HAS_NO_PUBLIC_FILE_FIELD");
        form.changeOptions(files, "enabled", true).ok();

        visitor.post("submit/", object(files.column(), List.of())).isInvalid(files.column());
        visitor.post("submit/", object(files.column(), List.of(upload().ok()))).ok();
        assertThat(table.shown("Files")).containsExactly("[me.png]");

        form.change("public_view_password", User.PASSWORD).ok();
        upload().fails(401, "ERROR_NO_PERMISSION_TO_PUBLICLY_SHARED_FORM");
        form.change("public_view_password", "", "public", false).ok();
        upload().fails(404, "ERROR_FORM_DOES_NOT_EXIST");
    }

    @Test
    void aConditionKnowsWhatKindOfFileAnAnswerIs() {
        Field caption = table.field("Name");
        form.changeOptions(files, "enabled", true).ok();
        List<Object> conditions =
                List.of(object("id", -1, "field", files.id(), "type", "has_file_type", "value", "image"));
        form.changeOptions(caption, "enabled", true, "show_when_matching_conditions", true, "conditions", conditions)
                .ok();

        visitor.post("submit/", object(files.column(), List.of(upload().ok()))).isInvalid(caption.column());
        visitor.post("submit/", object(files.column(), Uploads.text(table.user(), "a.txt", "text")))
                .ok();
    }

    @Test
    void aFormShowsItsImagesToVisitorsAndUndoTakesThemBack() {
        JsonNode logo = Uploads.send(table.user().api(), Uploads.ROUTE, PHOTO).ok();

        form.change("logo_image", object("name", "a.png")).isInvalid("logo_image");
        form.change("logo_image", object("name", logo.get("name"), "mime_type", "text/html"))
                .ok();
        form.change("title", "Hello").ok();

        JsonNode shown = visitor.get("submit/").ok();
        assertThat(shown.requiredAt("/logo_image/mime_type").asText()).isEqualTo("image/png");
        assertThat(Uploads.contentOf(shown.required("logo_image"))).isEqualTo(Uploads.contentOf(logo));
        assertThat(shown.required("cover_image").isNull()).isTrue();
        table.user().undo(object("view", form.id())).did("update_view");
        table.user().undo(object("view", form.id())).did("update_view");
        assertThat(form.read().required("logo_image").isNull()).isTrue();
        table.user().redo(object("view", form.id())).did("update_view");
        assertThat(form.read().requiredAt("/logo_image/original_name").asText()).isEqualTo("me.png");
    }

    private Reply upload() {
        return Uploads.send(visitor, "upload-file/", PHOTO);
    }
}
