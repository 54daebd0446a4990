package dev.rowhouse.systemtests.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ThumbnailsTest extends SystemTest {
    /** What {@link Uploads#image} draws, at 40 by 30. The JDK writes no WebP. */
    private static final String WEBP =
            "UklGRnYAAABXRUJQVlA4IGoAAADQBACdASooAB4APm0skkWkIqGYBABABsSgB2APwg4QIYB+AFd/7gABe8wZ/aoyYAD+8JtD//5Bdm2zmf//5Af8gP+QH/j+nysH+gzG5ufyA6yfnGP/8gPfz/gCWC1pzINRsiaV04x0eAAA";

    private User ada;

    @BeforeEach
    void signIn() {
        ada = signUp("Ada");
    }

    @Test
    void everyKindOfImageGetsItsThreeThumbnails() throws IOException {
        for (String format : List.of("png", "jpeg", "gif", "bmp", "webp")) {
            byte[] image = format.equals("webp") ? Base64.getDecoder().decode(WEBP) : Uploads.image(format, 40, 30);

            JsonNode file = Uploads.upload(ada, "picture.dat", image);

            assertThat(file.required("mime_type").asText()).isEqualTo("image/" + format);
            assertThat(sizeOf(file)).isEqualTo("40x30");
            assertThat(List.of(shown(file, "tiny"), shown(file, "small"), shown(file, "card_cover")))
                    .as(format)
                    .containsExactly("28x21 red to blue", "48x48 red to blue", "300x160 red to blue");
            assertThat(Uploads.contentOf(file)).isEqualTo(image);
        }
    }

    @Test
    void anImageOfAnyShapeHasThumbnails() throws IOException {
        assertThat(shown(Uploads.upload(ada, "a.png", Uploads.image("png", 1, 5_000)), "tiny"))
                .isEqualTo("1x21 blue to blue");
        assertThat(shown(Uploads.upload(ada, "a.png", Uploads.image("png", 5_000, 2)), "tiny"))
                .isEqualTo("1000x21 red to blue");
        assertThat(shown(Uploads.upload(ada, "a.jpg", Uploads.image("jpeg", 2_400, 1_600)), "small"))
                .isEqualTo("48x48 red to blue");
    }

    @Test
    void aPhotoIsTurnedAsTheCameraWasHeld() throws IOException {
        JsonNode right = Uploads.upload(ada, "a.jpg", photo(6));
        JsonNode left = Uploads.upload(ada, "a.jpg", photo(8));

        assertThat(sizeOf(right)).isEqualTo("30x60");
        assertThat(shown(right, "tiny")).isEqualTo("11x21 red to blue");
        assertThat(shown(left, "tiny")).isEqualTo("11x21 blue to red");
    }

    @Test
    void tooManyPixelsAreRefusedAndWhatCannotBeDecodedIsAPlainFile() {
        JsonNode refusal = Uploads.send(ada.api(), Uploads.ROUTE, Uploads.body("a.png", claiming(25_000, 10_001)))
                .fails(400, "ERROR_INVALID_FILE");
        assertThat(refusal.required("detail").asText()).contains("25000 by 10001", "250 million");

        // The second has the most pixels allowed, and its one row is more than the decoder's heap.
        for (byte[] broken : List.of(Arrays.copyOf(Uploads.image("png", 40, 30), 50), claiming(250_000_000, 1))) {
            JsonNode file = Uploads.upload(ada, "a.png", broken);
            assertThat(file.required("is_image").asBoolean()).isFalse();
            assertThat(Uploads.contentOf(file)).isEqualTo(broken);
        }
        assertThat(sizeOf(Uploads.upload(ada, "a.png", Uploads.image("png", 4, 3))))
                .isEqualTo("4x3");
    }

    private static String sizeOf(JsonNode file) {
        return file.required("image_width") + "x" + file.required("image_height");
    }

    /** A thumbnail's size, and its colours from the top left to the bottom right. */
    private static String shown(JsonNode file, String size) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(
                Uploads.contentOf(file.required("thumbnails").required(size))));
        return image.getWidth() + "x" + image.getHeight() + " " + colour(image.getRGB(0, 0)) + " to "
                + colour(image.getRGB(image.getWidth() - 1, image.getHeight() - 1));
    }

    private static String colour(int pixel) {
        Color colour = new Color(pixel);
        int redness = colour.getRed() - colour.getBlue();
        return Math.abs(redness) < 150 ? colour.toString() : redness > 0 ? "red" : "blue";
    }

    /** A JPEG of 60 by 30 whose Exif has this orientation. */
    private static byte[] photo(int orientation) {
        byte[] plain = Uploads.image("jpeg", 60, 30);
        byte[] exif = HexFormat.of()
                .parseHex("ffe10022457869660000" + "4d4d002a00000008" + "0001" + "011200030000000100" + "0"
                        + orientation + "0000" + "00000000");
        return ByteBuffer.allocate(plain.length + exif.length)
                .put(plain, 0, 2)
                .put(exif)
                .put(plain, 2, plain.length - 2)
                .array();
    }

    /** A small PNG whose header gives another size. */
    private static byte[] claiming(int width, int height) {
        ByteBuffer png =
                ByteBuffer.wrap(Uploads.image("png", 4, 3)).putInt(16, width).putInt(20, height);
        CRC32 checksum = new CRC32();
        checksum.update(png.array(), 12, 17);
        return png.putInt(29, (int) checksum.getValue()).array();
    }
}
