package dev.rowhouse.rows.file.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import java.util.zip.CRC32;

/** Blanks the metadata of PNG and WebP, which are lists of chunks. */
final class Chunks {
    private static final Set<String> PNG_METADATA = Set.of("tEXt", "zTXt", "iTXt", "exIf", "zxIf", "caBX");
    private static final Set<String> WEBP_PICTURE = Set.of("VP8 ", "VP8L", "VP8X", "ALPH", "ANIM", "ANMF", "ICCP");

    /** Its capitals say that it is private, and that a reader may pass over it. */
    private static final String PNG_FILLER = "voId";

    private Chunks() {}

    static void redactPng(FileBytes file, Redaction redaction) throws IOException {
        long at = 8;
        while (at + 8 <= file.size()) {
            long length = file.number(at, 4);
            String type = file.text(at + 4, 4);
            long data = at + 8;
            at = data + length + 4;
            long present = Math.min(length, file.size() - data);
            if (type.equals("IEND")) {
                redaction.blank(at, Math.max(0, file.size() - at));
                return;
            } else if (type.equals("eXIf")) {
                redaction.put(data + length, checksum(type, redaction.reduceExif(file, data, present), present));
            } else if (PNG_METADATA.contains(type)) {
                redaction.put(data - 4, PNG_FILLER.getBytes(ISO_8859_1));
                redaction.blank(data, length);
                redaction.put(data + length, checksum(PNG_FILLER, new byte[0], present));
            }
        }
    }

    static void redactWebp(FileBytes file, Redaction redaction) throws IOException {
        long at = 12;
        while (at + 8 <= file.size()) {
            String type = file.text(at, 4);
            long length = file.number(at + 4, 4, ByteOrder.LITTLE_ENDIAN);
            if (type.equals("EXIF")) {
                redaction.reduceExif(file, at + 8, length);
            } else if (!WEBP_PICTURE.contains(type)) {
                redaction.blankText(at + 8, length);
            }
            at += 8 + length + length % 2;
        }
    }

    /** Of a chunk that has zeros after its beginning. */
    private static byte[] checksum(String type, byte[] beginning, long length) {
        CRC32 sum = new CRC32();
        sum.update(type.getBytes(ISO_8859_1));
        sum.update(beginning);
        byte[] zeros = new byte[4096];
        for (long left = length - beginning.length; left > 0; left -= zeros.length) {
            sum.update(zeros, 0, (int) Math.min(left, zeros.length));
        }
        return ByteBuffer.allocate(4).putInt((int) sum.getValue()).array();
    }
}
