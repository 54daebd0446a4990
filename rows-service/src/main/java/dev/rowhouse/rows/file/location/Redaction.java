package dev.rowhouse.rows.file.location;

import dev.rowhouse.files.image.ExifOrientation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of a file that are overwritten as it is sent. Its length, and so every offset in it, stays the same. */
public final class Redaction {
    public static final Redaction NONE = new Redaction();

    private static final int MOST_PARTS = 10_000;
    private static final int EXIF_BYTES = 64 << 10;
    private static final int EXIF_PREFIX_BYTES = 16;
    static final Pattern TIFF_HEADER = Pattern.compile("II\\*\\x00|MM\\x00\\*");

    private final List<Part> parts = new ArrayList<>();

    Redaction() {}

    /** It holds the bytes of its beginning, and the filler after them. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Part(long start, long length, byte[] beginning, byte filler) {}

    public int size() {
        return parts.size();
    }

    /** @param position where in the file the content starts */
    public InputStream applyTo(InputStream content, long position) {
        return parts.isEmpty() ? content : new Redacted(content, position);
    }

    void blank(long start, long length) throws IOException {
        add(new Part(start, length, new byte[0], (byte) 0));
    }

    /** For XMP, in which white space is the usual padding. */
    void blankText(long start, long length) throws IOException {
        add(new Part(start, length, new byte[0], (byte) ' '));
    }

    void put(long start, byte[] bytes) throws IOException {
        add(new Part(start, bytes.length, bytes, (byte) 0));
    }

    /** Leaves of an Exif block only which way up the photo is. Gives what now stands at its start, before the zeros. */
    byte[] reduceExif(FileBytes file, long start, long length) throws IOException {
        byte[] kept = {};
        Matcher header = TIFF_HEADER.matcher(file.text(start, (int) Math.min(length, EXIF_PREFIX_BYTES)));
        if (header.find()) {
            int prefix = header.start();
            byte[] exif = ExifOrientation.alone(
                    ExifOrientation.in(file.bytes(start + prefix, (int) Math.min(length - prefix, EXIF_BYTES))));
            if (prefix + exif.length <= length) {
                kept = ByteBuffer.allocate(prefix + exif.length)
                        .put(file.bytes(start, prefix))
                        .put(exif)
                        .array();
            }
        }
        add(new Part(start, length, kept, (byte) 0));
        return kept;
    }

    private void add(Part part) throws IOException {
        UnreadableMetadataException.throwIf(parts.size() == MOST_PARTS
                || part.start() < 0
                || part.length() < 0
                || part.start() + part.length() < 0);
        parts.add(part);
    }

    private final class Redacted extends InputStream {
        private final InputStream content;
        private long position;

        Redacted(InputStream content, long position) {
            this.content = content;
            this.position = position;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = content.read(bytes, offset, length);
            long end = position + Math.max(0, count);
            for (Part part : parts) {
                for (long at = Math.max(position, part.start());
                        at < Math.min(end, part.start() + part.length());
                        at++) {
                    long place = at - part.start();
                    bytes[offset + (int) (at - position)] =
                            place < part.beginning().length ? part.beginning()[(int) place] : part.filler();
                }
            }
            position = end;
            return count;
        }

        @Override
        public void close() throws IOException {
            content.close();
        }
    }
}
