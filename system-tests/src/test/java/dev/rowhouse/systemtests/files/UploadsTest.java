package dev.rowhouse.systemtests.files;

import static dev.rowhouse.systemtests.client.Json.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.systemtests.SystemTest;
import dev.rowhouse.systemtests.client.Json;
import dev.rowhouse.systemtests.client.RawHttp;
import dev.rowhouse.systemtests.client.Table;
import dev.rowhouse.systemtests.client.Uploads;
import dev.rowhouse.systemtests.client.User;
import dev.rowhouse.systemtests.tenants.NewTenant;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UploadsTest extends SystemTest {
    private User ada;

    @BeforeEach
    void signIn() {
        ada = signUp("Ada");
    }

    @Test
    void aFileLargerThanAnyJsonComesBackWholeAndInParts() {
        byte[] content = new byte[20 << 20];
        new Random(13).nextBytes(content);
        byte[] almostTheEnd = ("\r\n--" + Uploads.BOUNDARY.substring(0, 11) + "\r\n").getBytes(UTF_8);
        for (int at = 0; at < content.length - 100; at += 65_531) {
            System.arraycopy(almostTheEnd, 0, content, at, almostTheEnd.length);
        }

        JsonNode file = Uploads.upload(ada, "film.mp4", content);

        String url = file.required("url").asText();
        assertThat(Arrays.mismatch(Uploads.contentOf(file), content)).isEqualTo(-1);
        HttpResponse<byte[]> part = Uploads.fetch(url, "Range", "bytes=1000000-1000009");
        assertThat(part.statusCode()).isEqualTo(206);
        assertThat(part.headers().firstValue("Content-Range")).hasValue("bytes 1000000-1000009/" + content.length);
        assertThat(part.body()).isEqualTo(Arrays.copyOfRange(content, 1_000_000, 1_000_010));
        assertThat(Uploads.fetch(url, "Range", "bytes=-3").body())
                .isEqualTo(Arrays.copyOfRange(content, content.length - 3, content.length));
        assertThat(Uploads.fetch(url, "Range", "bytes=" + content.length + "-").statusCode())
                .isEqualTo(416);
    }

    @Test
    void anyNameIsKeptAsTextAndNeverAsAPath() {
        Map<String, String> names = Map.of(
                "../../up.txt",
                "up.txt",
                "C:\\Users\\Ada\\a;b=c, 100%.txt",
                "a;b=c, 100%.txt",
                "名前 🙂 %22x%22.TXT",
                "名前 🙂 \"x\".TXT",
                "README",
                "README",
                "..",
                "..",
                "a".repeat(300) + ".txt",
                "a".repeat(234) + "…" + "a".repeat(16) + ".txt");

        names.forEach((sent, kept) -> {
            JsonNode file = Uploads.upload(ada, sent, new byte[0]);
            assertThat(file.required("original_name").asText()).isEqualTo(kept);
            assertThat(file.required("name").asText()).matches("\\w{97}(\\.txt)?");
            HttpResponse<byte[]> reply = Uploads.fetch(file.required("url").asText());
            String saved = reply.headers()
                    .firstValue("Content-Disposition")
                    .orElseThrow()
                    .split("UTF-8''")[1];
            assertThat(java.net.URLDecoder.decode(saved, UTF_8)).isEqualTo(kept);
            assertThat(reply.body()).isEmpty();
        });
    }

    @Test
    void theSameFileIsStoredOnceForEachUser() {
        String name = Uploads.text(ada, "a.txt", "same");

        assertThat(Uploads.text(ada, "a.txt", "same")).isEqualTo(name);
        assertThat(Uploads.text(signUp("Bo"), "a.txt", "same")).isNotEqualTo(name);
    }

    @Test
    void nothingThatCanHoldAScriptIsServedAsAPage() {
        byte[] page = "<svg xmlns='http://www.w3.org/2000/svg'><script>alert(1)</script></svg>".getBytes(UTF_8);

        for (String name : List.of("a.html", "a.svg", "a.xhtml", "a.xml", "a.js", "a", "a.png", "a.txt")) {
            JsonNode file = Uploads.upload(ada, name, page);
            var headers = Uploads.fetch(file.required("url").asText()).headers();
            boolean harmless = name.matches("a.(png|txt)");
            assertThat(file.required("is_image").asBoolean()).isFalse();
            assertThat(headers.firstValue("Content-Type").orElseThrow())
                    .matches(harmless ? "image/png|text/plain.*" : "application/octet-stream");
            assertThat(headers.firstValue("Content-Disposition").orElseThrow())
                    .startsWith(harmless ? "inline" : "attachment");
            assertThat(headers.firstValue("X-Content-Type-Options")).hasValue("nosniff");
            assertThat(headers.firstValue("Content-Security-Policy").orElseThrow())
                    .startsWith("sandbox;");
        }
    }

    @Test
    void aLinkWorksOnlyAsItWasGivenAndUntilItExpires() throws GeneralSecurityException {
        JsonNode file = Uploads.upload(ada, "a.txt", "mine".getBytes(UTF_8));
        String url = file.required("url").asText();
        String name = file.required("name").asText();
        long now = Instant.now().getEpochSecond();

        assertThat(Long.parseLong(url.replaceAll(".*expires=(\\d+).*", "$1")) - now)
                .isBetween(86_000L, 90_000L);
        assertThat(Uploads.fetch(link(name, now + 600)).statusCode()).isEqualTo(200);
        assertThat(new String(Uploads.fetch(link(name, now - 1)).body(), UTF_8)).contains("has expired");
        assertThat(List.of(
                        url.substring(0, url.indexOf('?')),
                        url.replace("expires=", "expires=1"),
                        url.replace("text%2Fplain", "text%2Fhtml"),
                        url.replace("/default/", "/other/"),
                        url.replace(name, Uploads.text(ada, "a.txt", "another"))))
                .allSatisfy(changed ->
                        assertThat(Uploads.fetch(changed).statusCode()).isEqualTo(404));
    }

    @Test
    void aTenantCannotAttachAnothersFile() {
        Table table = User.signUp(
                        anonymous.withHeader(
                                "X-Tenant", NewTenant.addTo(rowhouse).id()),
                        "Bo")
                .createWorkspace("Work")
                .createDatabase("Base")
                .createTable("Things", "row");
        table.addField("Files", "file");

        table.rowsApi()
                .patch("1/", object("Files", Uploads.text(ada, "a.txt", "Ada's")))
                .isInvalid("Files");
        JsonNode row = table.updateRow(1, "Files", Uploads.text(table.user(), "a.txt", "Bo's"));
        assertThat(Uploads.textOf(row.requiredAt("/Files/0"))).isEqualTo("Bo's");
    }

    @Test
    void aBodyThatIsNotOneWholeFileIsRefused() {
        String whole = new String(Uploads.body("a.txt", "text".getBytes(UTF_8)), UTF_8);
        String unfinished = whole.substring(0, whole.lastIndexOf("--" + Uploads.BOUNDARY));

        for (String body : List.of(
                "",
                "junk",
                unfinished,
                unfinished + whole,
                whole.replace("\"file\"", "\"other\""),
                whole.replace("; filename=\"a.txt\"", ""))) {
            Uploads.send(ada.api(), Uploads.ROUTE, body.getBytes(UTF_8)).fails(400, "ERROR_INVALID_FILE");
        }
        Uploads.send(ada.api(), Uploads.ROUTE, Uploads.body("a".repeat(2 << 20), new byte[1]))
                .fails(413, "ERROR_REQUEST_BODY_TOO_LARGE");
        Uploads.send(anonymous, Uploads.ROUTE, Uploads.body("a.txt", new byte[20 << 20]))
                .hasStatus(401);
    }

    /** The body may be a mebibyte longer than the file, for its other parts. */
    @Test
    void aFileThatIsAnnouncedAsTooLargeIsRefusedUnread() {
        Map.of(Uploads.ROUTE, 2_048L + 1, "database/views/form/any/upload-file/", 100L + 1)
                .forEach((route, megabytes) -> RawHttp.send(
                                rowhouse.port(),
                                "POST /api/" + route,
                                List.of(
                                        "Content-Type: " + Uploads.CONTENT_TYPE,
                                        "Content-Length: " + ((megabytes << 20) + 1)),
                                new byte[0])
                        .fails(413, "ERROR_FILE_SIZE_TOO_LARGE"));
    }

    /** Signed apart from the services' own code. */
    private String link(String name, long expires) throws GeneralSecurityException {
        String path = "default/attachments/" + name;
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(NewTenant.key(rowhouse, "tokens"), "HmacSHA256"));
        byte[] signature =
                mac.doFinal(("file " + Json.write(List.of(path, "a", "b", Long.toString(expires)))).getBytes(UTF_8));
        return rowhouse.url() + "/api/files/" + path + "?name=a&type=b&expires=" + expires + "&signature="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
    }
}
