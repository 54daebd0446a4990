package dev.rowhouse.files.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kinds of image that get thumbnails. Every browser shows them, and none can hold a script. */
public enum ImageType {
    PNG("\\x89PNG"),
    JPEG("\\xFF\\xD8\\xFF"),
    GIF("GIF8[79]a"),
    WEBP("RIFF....WEBP"),
    BMP("BM....\\x00{4}");

    public static final int SIGNATURE_BYTES = 12;

    private final Pattern signature;

    ImageType(String signature) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
    }

    /** By a file's first bytes. */
    public static Optional<ImageType> of(byte[] beginning) {
        String text = new String(beginning, ISO_8859_1);
        return Stream.of(values())
                .filter(type -> type.signature.matcher(text).lookingAt())
                .findFirst();
    }

    public String mimeType() {
        return "image/" + name().toLowerCase(Locale.ROOT);
    }
}
