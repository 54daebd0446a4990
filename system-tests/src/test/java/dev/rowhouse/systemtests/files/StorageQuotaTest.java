package dev.rowhouse.systemtests.files;

import static dev.rowhouse.systemtests.client.Json.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.RawHttp;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A file is made to count as a large one, so that no gigabytes have to be sent. */
class StorageQuotaTest extends SystemTest {
    private static final long WORKSPACE_BYTES = 20L << 30;
    private static final long FORM_BYTES = 1L << 30;
    private static final String FULL = "ERROR_STORAGE_QUOTA_EXCEEDED";
    private static final String ENOUGH_FOR_TODAY = "ERROR_FORM_UPLOAD_QUOTA_EXCEEDED";

    private Table table;
    private Field files;

    @BeforeEach
    void addFileField() {
        table = newTable("one");
        files = table.addField("Files", "file");
    }

    @Test
    void aWorkspaceTakesFilesUpToItsQuota() {
        String large = Uploads.text(table.user(), "large.txt", "large");
        table.updateRow(1, "Files", List.of(large));
        countAs(large, WORKSPACE_BYTES - 3);
        String four = Uploads.text(table.user(), "four.txt", "four");
        String three = Uploads.text(table.user(), "three.txt", "333");

        assertThat(attach(large, four).fails(413, FULL).required("detail").asText())
                .contains("20 GiB");
        attach(large, three).ok();
        attach(three, large, three).ok();

        String route = Uploads.ROUTE + "?workspace_id=" + table.workspace().id();
        announce(route, "Authorization: JWT " + table.user().accessToken()).fails(413, FULL);
        announce(route, "Authorization: JWT " + signUp("Eve").accessToken()).fails(400, "ERROR_USER_NOT_IN_GROUP");
        upload(form(), 1).fails(413, FULL);
        Table elsewhere =
                table.user().createWorkspace("Other").createDatabase("Base").createTable("Things", "one");
        elsewhere.addField("Files", "file");
        elsewhere.updateRow(1, "Files", List.of(four));
    }

    @Test
    void uploadsThatAreInNoCellCountAgainstTheirUploader() {
        String large = Uploads.text(table.user(), "large.txt", "large");
        countAs(large, WORKSPACE_BYTES - 3);

        Uploads.send(table.user().api(), Uploads.ROUTE, Uploads.body("a.txt", new byte[4]))
                .fails(413, FULL);
        attach(large).ok();
        Uploads.upload(table.user(), "a.txt", new byte[4]);
    }

    @Test
    void aFormTakesOnlySoMuchInADay() {
        String form = form();
        String large = upload(form, 1).ok().required("name").asText();
        countAs(large, FORM_BYTES - 3);

        announce(form, "Accept: */*").fails(413, ENOUGH_FOR_TODAY);
        upload(form, 4).fails(413, ENOUGH_FOR_TODAY);
        upload(form, 3).ok();
        upload(form, 1).fails(413, ENOUGH_FOR_TODAY);
        upload(form(), 1).ok();

        rowhouse.sql()
                .execute(
                        "update platform.attachment set created_on = now() - interval '25 hours' where name = ?",
                        large);
        upload(form, 4).ok();
    }

    private String form() {
        View form = View.create(table, "form", "public", true).set(files, "enabled", true);
        return View.ROUTES + "form/" + form.slug() + "/upload-file/";
    }

    private Reply upload(String route, int bytes) {
        return Uploads.send(anonymous, route, Uploads.body("a.txt", new byte[bytes]));
    }

    /** States a length of 50 MB and sends none of it, so only a refusal beforehand is an answer. */
    private Reply announce(String route, String header) {
        List<String> headers = List.of(header, "Content-Type: " + Uploads.CONTENT_TYPE, "Content-Length: 50000000");
        return RawHttp.send(rowhouse.port(), "POST /api/" + route, headers, new byte[0]);
    }

    private Reply attach(String... names) {
        return table.user().api().patch(table.rowsPath() + "1/", object(files.column(), List.of(names)));
    }

    private void countAs(String name, long bytes) {
        rowhouse.sql().execute("update platform.attachment set size = ? where name = ?", bytes, name);
    }
}
