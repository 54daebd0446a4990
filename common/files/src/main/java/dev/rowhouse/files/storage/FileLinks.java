package dev.rowhouse.files.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.platform.Secrets;
import dev.rowhouse.platform.caller.PublicUrl;
import io.vertx.core.MultiMap;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Signed links to files. Whoever holds one may download its file until it expires, with no other credentials. */
@Singleton
public final class FileLinks {

    /** Links made in the same hour are equal, so a browser's cache works. */
    private static final long STEP_SECONDS = Duration.ofHours(1).toSeconds();

    private final Secrets secrets;
    private final PublicUrl publicUrl;
    private final long lifeSeconds;

    FileLinks(
            Secrets secrets,
            PublicUrl publicUrl,
            @ConfigProperty(name = "rowhouse.file-link-hours", defaultValue = "24") double hours) {
        this.secrets = secrets;
        this.publicUrl = publicUrl;
        this.lifeSeconds = Math.round(hours * STEP_SECONDS);
    }

    /** What a link stands for. */
    public record Link(StoredFile file, String name, String type, long expires) {}

    /**
     * @param name what a browser saves the file as
     * @param type its media type
     */
    public String to(StoredFile file, String name, String type) {
        long step = Math.max(1, Math.min(STEP_SECONDS, lifeSeconds));
        long expires = ((Instant.now().getEpochSecond() + lifeSeconds) / step + 1) * step;
        return publicUrl.current() + "/api/files/" + file.path() + "?name=" + URLEncoder.encode(name, UTF_8) + "&type="
                + URLEncoder.encode(type, UTF_8) + "&expires=" + expires + "&signature="
                + signature(file.path(), name, type, Long.toString(expires));
    }

    /** @param path what follows {@code /api/files/} */
    public Link verify(String path, MultiMap query) {
        String name = requireNonNullElse(query.get("name"), "");
        String type = requireNonNullElse(query.get("type"), "");
        String expires = requireNonNullElse(query.get("expires"), "");
        byte[] offered = requireNonNullElse(query.get("signature"), "").getBytes(UTF_8);
        if (!MessageDigest.isEqual(offered, signature(path, name, type, expires).getBytes(UTF_8))) {
            throw ErrorCode.ERROR_FILE_DOES_NOT_EXIST.because("This is not a link to a file. Check that it is whole.");
        }
        if (Long.parseLong(expires) <= Instant.now().getEpochSecond()) {
            throw ErrorCode.ERROR_FILE_DOES_NOT_EXIST.because(
                    "The link has expired. Read the row or the export again for a new one.");
        }
        int slash = path.indexOf('/');
        return new Link(
                new StoredFile(path.substring(0, slash), path.substring(slash + 1)),
                name,
                type,
                Long.parseLong(expires));
    }

    private String signature(String path, String name, String type, String expires) {
        return secrets.sign("file " + Json.write(List.of(path, name, type, expires)));
    }
}
