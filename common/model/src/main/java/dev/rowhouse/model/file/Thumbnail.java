package dev.rowhouse.model.file;

import java.util.Locale;
import java.util.OptionalInt;

/** The small copies that every image has. */
public enum Thumbnail {
    TINY(0, 21),
    SMALL(48, 48),
    CARD_COVER(300, 160);

    private final int width;
    private final int height;

    Thumbnail(int width, int height) {
        this.width = width;
        this.height = height;
    }

    /** A photo's are JPEG. Any other image may be transparent. */
    public static String typeFor(String imageType) {
        return imageType.equals("image/jpeg") ? imageType : "image/png";
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Empty if it follows from the image's shape. */
    public OptionalInt width() {
        return width == 0 ? OptionalInt.empty() : OptionalInt.of(width);
    }

    public int height() {
        return height;
    }
}
