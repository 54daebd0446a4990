package dev.rowhouse.systemtests.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;

/** Sending files and fetching them, as a browser does. */
public final class Uploads {
    public static final String ROUTE = "user-files/upload-file/";
    public static final String BOUNDARY = "a1b2c3d4e5f6";
    public static final String CONTENT_TYPE = "multipart/form-data; boundary=" + BOUNDARY;

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Uploads() {}

    /** Uploads a text, and gives the name that a cell takes. */
    public static String text(User user, String name, String text) {
        return upload(user, name, text.getBytes(UTF_8)).required("name").asText();
    }

    public static JsonNode upload(User user, String name, byte[] content) {
        return send(user.api(), ROUTE, body(name, content)).ok();
    }

    public static Reply send(Api api, String path, byte[] body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(api.base() + path))
                .header("Content-Type", CONTENT_TYPE)
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        api.headers().forEach(request::header);
        HttpResponse<String> reply = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(
                "POST " + path,
                reply.statusCode(),
                name -> reply.headers().firstValue(name).orElse(null),
                reply.body());
    }

    public static byte[] body(String name, byte[] content) {
        byte[] start = ("--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"file\"; filename=\"" + name
                        + "\"\r\n\r\n")
                .getBytes(UTF_8);
        byte[] end = ("\r\n--" + BOUNDARY + "--\r\n").getBytes(UTF_8);
        return ByteBuffer.allocate(start.length + content.length + end.length)
                .put(start)
                .put(content)
                .put(end)
                .array();
    }

    /** Headers are names and values in turn. There are no others, and so no credentials. */
    public static HttpResponse<byte[]> fetch(String url, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url));
        return HTTP.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .join();
    }

    /** The content behind the url of a file or a thumbnail. */
    public static byte[] contentOf(JsonNode file) {
        HttpResponse<byte[]> reply = fetch(file.required("url").asText());
        assertThat(reply.statusCode()).as("%s", file).isEqualTo(200);
        return reply.body();
    }

    public static String textOf(JsonNode file) {
        return new String(contentOf(file), UTF_8);
    }

    /** Red on the left and blue on the right. */
    public static byte[] image(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < width * height; pixel++) {
            image.setRGB(pixel % width, pixel / width, pixel % width < width / 2 ? 0xff0000 : 0x0000ff);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            assertThat(ImageIO.write(image, format, bytes)).isTrue();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }
}
