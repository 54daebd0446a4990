package dev.rowhouse.systemtests.sharing;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Field;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.View;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ExifTool gave each sample the position 48° 51' 29.61" N and the city Hometown. The photos lie on their side. */
class PhotoLocationTest extends SystemTest {
    /** The seconds as Exif's fraction 2961/100, in either byte order; then as XMP and films spell the position. */
    private static final String LOCATION = "\\x0B\\x91\\x00{3}d|\\x91\\x0B\\x00{2}d|48,51\\.|\\+48\\.858|Hometown";

    private Table table;
    private Field photos;
    private View view;

    @BeforeEach
    void share() {
        table = newTable("one");
        photos = table.addField("Photos", "file");
        view = View.firstOf(table).share();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "photo.jpg",
                "motion.jpg",
                "photo.heic",
                "photo.avif",
                "photo.png",
                "photo.webp",
                "photo.tiff",
                "film.mp4"
            })
    void visitorsGetNoLocationAndMembersTheFileAsUploaded(String name) throws IOException {
        byte[] original = sample(name);
        attach(name, original);

        JsonNode file = visitorsCell(photos).get(0);

        assertThat(text(original)).containsPattern(LOCATION);
        assertThat(text(Uploads.contentOf(file))).hasSize(original.length).doesNotContainPattern(LOCATION);
        file.get("thumbnails").forEach(PhotoLocationTest::assertNoLocation);
        assertThat(Uploads.contentOf(table.row(1).at("/Photos/0"))).isEqualTo(original);
    }

    @ParameterizedTest
    @ValueSource(strings = {"photo.jpg", "motion.jpg", "photo.png", "photo.tiff"})
    void thePictureIsUntouched(String name) throws IOException {
        attach(name, sample(name));

        assertThat(pixels(Uploads.contentOf(visitorsCell(photos).get(0)))).isEqualTo(pixels(sample(name)));
    }

    @Test
    void aPhotoStaysTheRightWayUp() throws IOException {
        attach("photo.jpg", sample("photo.jpg"));

        byte[] shown = Uploads.contentOf(visitorsCell(photos).get(0));

        JsonNode again = Uploads.upload(table.user(), "again.jpg", shown);
        assertThat(again.get("image_width").asInt())
                .isLessThan(again.get("image_height").asInt());
    }

    @Test
    void theContentDecidesAndOtherFilesAreLeftAlone() throws IOException {
        attach("notes.txt", sample("photo.heic"));
        assertNoLocation(visitorsCell(photos).get(0));

        attach("notes.jpg", "Meet me in Hometown".getBytes(ISO_8859_1));
        assertThat(Uploads.textOf(visitorsCell(photos).get(0))).isEqualTo("Meet me in Hometown");
    }

    @Test
    void aCutOffPhotoShowsNoLocationEither() throws IOException {
        for (String name : List.of("photo.jpg", "photo.heic", "photo.png", "photo.webp", "photo.tiff", "film.mp4")) {
            byte[] whole = sample(name);
            attach(name, Arrays.copyOf(whole, text(whole).indexOf("Hometown") + 10));

            var reply = Uploads.fetch(visitorsCell(photos).at("/0/url").asText());

            assertThat(reply.statusCode()).as(name).isIn(200, 404);
            assertThat(text(reply.body())).as(name).doesNotContainPattern(LOCATION);
        }
    }

    @Test
    void rangesAddUpToTheSameFile() throws IOException {
        attach("photo.jpg", sample("photo.jpg"));
        String url = visitorsCell(photos).at("/0/url").asText();

        String start = text(Uploads.fetch(url, "Range", "bytes=0-40").body());
        String rest = text(Uploads.fetch(url, "Range", "bytes=41-").body());

        assertThat(start + rest).isEqualTo(text(Uploads.fetch(url).body())).doesNotContainPattern(LOCATION);
    }

    @Test
    void aVisitorsLinkAndNameDoNotLeadToTheOriginal() throws IOException {
        String name = attach("photo.jpg", sample("photo.jpg"));
        JsonNode file = visitorsCell(photos).get(0);

        assertThat(file.toString()).doesNotContain(name);
        assertThat(Uploads.fetch(file.get("url").asText().replace("/shared_", "/"))
                        .statusCode())
                .isEqualTo(404);
        table.rowsApi()
                .patch("1/", object("Photos", List.of(file.get("name").asText())))
                .hasStatus(400);
    }

    @Test
    void formulasAndAFormsCoverShowNoLocation() throws IOException {
        String name = attach("photo.jpg", sample("photo.jpg"));
        Field first = table.addField("First", "formula", "formula", "index(field('Photos'), 0)");
        view.set(first, "hidden", false);
        View form =
                View.create(table, "form", "cover_image", object("name", name)).share();

        assertNoLocation(visitorsCell(first));
        assertNoLocation(anonymous
                .get(View.ROUTES + "form/" + form.slug() + "/submit/")
                .ok()
                .get("cover_image"));
    }

    private String attach(String name, byte[] content) {
        String stored = Uploads.upload(table.user(), name, content).get("name").asText();
        table.updateRow(1, "Photos", List.of(stored));
        return stored;
    }

    private JsonNode visitorsCell(Field field) {
        return anonymous
                .get(View.ROUTES + "grid/" + view.slug() + "/public/rows/")
                .ok()
                .at("/results/0/" + field.column());
    }

    private static void assertNoLocation(JsonNode file) {
        assertThat(text(Uploads.contentOf(file))).doesNotContainPattern(LOCATION);
    }

    private static int[] pixels(byte[] content) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(content)).getRGB(0, 0, 64, 32, null, 0, 64);
    }

    private static String text(byte[] content) {
        return new String(content, ISO_8859_1);
    }

    private static byte[] sample(String name) throws IOException {
        try (InputStream content = PhotoLocationTest.class.getResourceAsStream("/photos/" + name)) {
            return content.readAllBytes();
        }
    }
}
