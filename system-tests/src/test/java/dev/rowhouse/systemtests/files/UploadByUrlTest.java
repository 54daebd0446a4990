package dev.rowhouse.systemtests.files;

import static dev.rowhouse.systemtests.client.Json.object;
import static dev.rowhouse.systemtests.client.Json.texts;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Reply;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The shared installation allows private addresses. DeploymentTest has the guard switched on. */
class UploadByUrlTest extends SystemTest {
    private static final byte[] TEXT = "hello".getBytes(UTF_8);

    private Origin origin;
    private User ada;

    @BeforeEach
    void start() throws IOException {
        origin = new Origin();
        ada = signUp("Ada");
    }

    @AfterEach
    void stop() {
        origin.close();
    }

    @Test
    void aFileIsFetchedThroughRedirectsAndNamedByItsAddressOrItsServer() {
        byte[] large = new byte[3 << 20];
        new Random(13).nextBytes(large);
        origin.serve("/Café menu.pdf", 200, 0, large);
        String moved = origin.serve("/old", 302, 0, TEXT, "Location", "/Caf%C3%A9 menu.pdf?v=2");
        String named = origin.serve(
                "/get", 200, TEXT.length, TEXT, "Content-Disposition", "attachment; filename=\"../notes.txt\"");

        JsonNode menu = upload(moved).ok();
        JsonNode notes = upload(named).ok();

        assertThat(texts(List.of(menu, notes), "original_name")).containsExactly("Café menu.pdf", "notes.txt");
        assertThat(Arrays.mismatch(Uploads.contentOf(menu), large)).isEqualTo(-1);
        assertThat(Uploads.textOf(notes)).isEqualTo("hello");
    }

    @Test
    void whatCannotBeFetchedWholeIsRefusedWithItsCause() {
        Map.of(
                        origin.serve("/gone", 404, 0, TEXT), "status 404",
                        origin.serve("/loop", 307, 0, TEXT, "Location", "/loop"), "more than 5 times",
                        origin.serve("/away", 302, 0, TEXT, "Location", "ftp://127.0.0.1/a"), "not an http",
                        origin.serve("/cut", 200, 100, TEXT), "closed")
                .forEach((url, cause) -> assertThat(upload(url)
                                .fails(400, "ERROR_FILE_URL_COULD_NOT_BE_REACHED")
                                .required("detail")
                                .asText())
                        .contains(cause));

        upload(origin.serve("/huge", 200, 3L << 30, TEXT)).fails(413, "ERROR_FILE_SIZE_TOO_LARGE");
        upload("ftp://127.0.0.1/a").fails(400, "ERROR_INVALID_FILE_URL");
        upload("http://").isInvalid("url");
    }

    @Test
    void fiveRedirectsAreFollowedAndNotSix() {
        String url = origin.serve("/file", 200, 0, TEXT);
        for (int hop = 1; hop <= 5; hop++) {
            url = origin.serve("/hop" + hop, 302, 0, TEXT, "Location", url);
        }

        assertThat(Uploads.textOf(upload(url).ok())).isEqualTo("hello");
        upload(origin.serve("/hop6", 302, 0, TEXT, "Location", url)).fails(400, "ERROR_FILE_URL_COULD_NOT_BE_REACHED");
    }

    private Reply upload(String url) {
        return ada.api().post("user-files/upload-via-url/", object("url", url));
    }
}
