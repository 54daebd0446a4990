package dev.rowhouse.systemtests.limits;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import org.junit.jupiter.api.Test;

class UploadLimitsTest extends LimitTest {
    private static final Refusal FILE_TOO_LARGE = new Refusal(413, "ERROR_FILE_SIZE_TOO_LARGE");

    @Test
    void aFileToAForm() {
        Field files = table.addField("Files", "file");
        String slug =
                View.create(table, "form").set(files, "enabled", true).share().slug();

        endsAt(
                100 << 20,
                FILE_TOO_LARGE,
                bytes -> Uploads.send(
                        anonymous,
                        View.ROUTES + "form/" + slug + "/upload-file/",
                        Uploads.body("a.bin", new byte[bytes])));
    }

    /** The file is empty, so all of the body counts. */
    @Test
    void theOtherPartsOfAnUpload() {
        String start = "--" + Uploads.BOUNDARY + "\r\nContent-Disposition: form-data; name=\"note\"\r\n\r\n";
        String end = "\r\n" + new String(Uploads.body("a.txt", new byte[0]), UTF_8);

        endsAt(
                1 << 20,
                new Refusal(413, "ERROR_REQUEST_BODY_TOO_LARGE"),
                bytes -> Uploads.send(
                        api,
                        Uploads.ROUTE,
                        (start + text(bytes - start.length() - end.length()) + end).getBytes(UTF_8)));
    }

    @Test
    void aFilesName() {
        assertThat(keptName(text(255))).isEqualTo(text(255));
        assertThat(keptName(text(256))).hasSize(255).contains("…");
    }

    private String keptName(String sent) {
        return Uploads.upload(table.user(), sent, new byte[0])
                .required("original_name")
                .asText();
    }
}
