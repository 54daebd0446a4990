package dev.rowhouse.rows.file.location;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;

/** Reads a file at any position, through a small window. It blocks, and fails past the file's end. */
public final class FileBytes implements Closeable {
    private static final int WINDOW_BYTES = 64 << 10;

    /** In a bucket each is a request. */
    private static final int MOST_JUMPS = 20_000;

    private final Opener opener;
    private final long size;
    private InputStream stream = InputStream.nullInputStream();
    private byte[] window = {};
    private long start = -1;
    private int jumps;

    public interface Opener {
        InputStream at(long position) throws IOException;
    }

    public FileBytes(Opener opener, long size) {
        this.opener = opener;
        this.size = size;
    }

    long size() {
        return size;
    }

    int at(long position) throws IOException {
        UnreadableMetadataException.throwIf(position < 0 || position >= size);
        if (position < start || position >= start + window.length) {
            moveTo(position);
        }
        return window[(int) (position - start)] & 0xFF;
    }

    long number(long position, int length) throws IOException {
        return number(position, length, ByteOrder.BIG_ENDIAN);
    }

    long number(long position, int length, ByteOrder order) throws IOException {
        long number = 0;
        for (int place = 0; place < length; place++) {
            number |= (long) at(position + place) << (8 * (order == ByteOrder.BIG_ENDIAN ? length - 1 - place : place));
        }
        return number;
    }

    /** Fewer, if the file ends first. */
    byte[] bytes(long position, int length) throws IOException {
        byte[] bytes = new byte[(int) Math.max(0, Math.min(length, size - position))];
        for (int place = 0; place < bytes.length; place++) {
            bytes[place] = (byte) at(position + place);
        }
        return bytes;
    }

    String text(long position, int length) throws IOException {
        return new String(bytes(position, length), ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        stream.close();
    }

    private void moveTo(long position) throws IOException {
        if (position != start + window.length) {
            UnreadableMetadataException.throwIf(++jumps > MOST_JUMPS);
            stream.close();
            stream = opener.at(position);
        }
        start = position;
        window = stream.readNBytes(WINDOW_BYTES);
        if (window.length == 0) {
            throw new EOFException();
        }
    }
}
