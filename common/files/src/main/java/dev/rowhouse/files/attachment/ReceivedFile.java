package dev.rowhouse.files.attachment;

import dev.rowhouse.files.image.ImageType;
import dev.rowhouse.files.image.Picture;
import dev.rowhouse.files.storage.FileNames;
import dev.rowhouse.model.file.Attachment;
import io.vertx.core.http.impl.MimeMapping;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file on its way to becoming an attachment. */
record ReceivedFile(Path path, String originalName, long size, String sha256, Optional<ImageType> imageType) {
    private static final Pattern EXTENSION = Pattern.compile("(?s).+\\.([a-z0-9]{1,16})");

    /** Blocks. */
    static ReceivedFile read(Path path, String originalName) throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        try (InputStream bytes = new DigestInputStream(Files.newInputStream(path), digest)) {
            byte[] beginning = bytes.readNBytes(ImageType.SIGNATURE_BYTES);
            long size = beginning.length + bytes.transferTo(OutputStream.nullOutputStream());
            return new ReceivedFile(
                    path,
                    FileNames.clean(originalName),
                    size,
                    HexFormat.of().formatHex(digest.digest()),
                    ImageType.of(beginning));
        }
    }

    /** With a new name. The content decides whether it is an image; any other type goes by the extension. */
    Attachment describe(Optional<Picture> picture) {
        Optional<String> extension = Optional.of(EXTENSION.matcher(originalName.toLowerCase(Locale.ROOT)))
                .filter(Matcher::matches)
                .map(found -> found.group(1));
        String type = picture.flatMap(decoded -> imageType)
                .map(ImageType::mimeType)
                .or(() -> extension.map(MimeMapping::getMimeTypeForExtension))
                .orElse("application/octet-stream");
        return new Attachment(
                UUID.randomUUID().toString().replace("-", "") + "_" + sha256
                        + extension.map(ending -> "." + ending).orElse(""),
                originalName,
                size,
                type,
                picture.isPresent(),
                picture.map(Picture::width).orElse(null),
                picture.map(Picture::height).orElse(null),
                Instant.now().truncatedTo(ChronoUnit.MICROS).toString());
    }
}
