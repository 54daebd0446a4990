package dev.rowhouse.rows.file.location;

import java.io.IOException;

/** Keeps of a JPEG only what drawing it needs. */
final class JpegSegments {
    private static final int MARK = 0xFF;
    private static final int END = 0xD9;
    private static final int JFIF = 0xE0;
    private static final int EXIF = 0xE1;
    private static final int PROFILE = 0xE2;
    private static final int ADOBE = 0xEE;
    private static final int LAST_APPLICATION = 0xEF;
    private static final int COMMENT = 0xFE;

    private JpegSegments() {}

    /** After the picture's end, phones append more pictures and a film, each with a location of its own. */
    static void redact(FileBytes file, long start, long end, Redaction redaction) throws IOException {
        long at = start;
        while (at + 1 < end) {
            int marker = file.at(at) == MARK ? file.at(at + 1) : 0;
            if (marker == END) {
                redaction.blank(at + 2, end - at - 2);
                return;
            }
            if (hasLength(marker) && at + 3 < end) {
                long length = Math.max(0, file.number(at + 2, 2) - 2);
                redactSegment(file, marker, at + 4, length, redaction);
                at += 4 + length;
            } else {
                at++;
            }
        }
    }

    /** The others are padding, restarts, the start, or part of the picture's data. */
    private static boolean hasLength(int marker) {
        return marker >= 0xC0 && marker != MARK && (marker < 0xD0 || marker > END);
    }

    private static void redactSegment(FileBytes file, int marker, long start, long length, Redaction redaction)
            throws IOException {
        boolean isMetadata = marker == COMMENT || (marker > JFIF && marker <= LAST_APPLICATION && marker != ADOBE);
        if (marker == EXIF && file.text(start, 4).equals("Exif")) {
            redaction.reduceExif(file, start, length);
        } else if (isMetadata && !(marker == PROFILE && file.text(start, 11).equals("ICC_PROFILE"))) {
            redaction.blank(start, length);
        }
    }
}
