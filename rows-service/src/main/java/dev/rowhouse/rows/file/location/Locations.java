package dev.rowhouse.rows.file.location;

import dev.rowhouse.files.image.ImageType;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the metadata in which a photo or a film can say where it was taken. The content decides the format. */
public final class Locations {
    private static final Pattern BOXES = Pattern.compile("\\x00...(ftyp|moov|wide|JXL )", Pattern.DOTALL);

    private Locations() {}

    /** Empty if the file is too damaged to be sure. Blocks. */
    public static Optional<Redaction> in(FileBytes file) throws IOException {
        Redaction redaction = new Redaction();
        String signature = file.text(0, ImageType.SIGNATURE_BYTES);
        ImageType type = ImageType.of(file.bytes(0, ImageType.SIGNATURE_BYTES)).orElse(null);
        try {
            if (type == ImageType.JPEG) {
                JpegSegments.redact(file, 0, file.size(), redaction);
            } else if (type == ImageType.PNG) {
                Chunks.redactPng(file, redaction);
            } else if (type == ImageType.WEBP) {
                Chunks.redactWebp(file, redaction);
            } else if (BOXES.matcher(signature).lookingAt()) {
                new Boxes(file, redaction).redact();
            } else if (Redaction.TIFF_HEADER.matcher(signature).lookingAt()) {
                new TiffDirectories(file, redaction).redact();
            }
            return Optional.of(redaction);
        } catch (UnreadableMetadataException damaged) {
            return Optional.empty();
        }
    }
}
