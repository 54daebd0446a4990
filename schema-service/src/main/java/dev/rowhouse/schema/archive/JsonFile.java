package dev.rowhouse.schema.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;

/** A JSON file on disk, which can be read from any place that an earlier pass has noted. Every method blocks. */
public final class JsonFile implements Closeable {
    private static final byte[] BYTE_ORDER_MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

    private final FileChannel file;
    private final String name;

    /** @param name what sentences call it */
    JsonFile(Path path, String name) throws IOException {
        this.file = FileChannel.open(path);
        this.name = name;
    }

    JsonCursor atStart() throws IOException {
        return at(
                Arrays.equals(from(0).readNBytes(BYTE_ORDER_MARK.length), BYTE_ORDER_MARK)
                        ? BYTE_ORDER_MARK.length
                        : 0);
    }

    public JsonCursor at(long position) throws IOException {
        return new JsonCursor(from(position), name, position);
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private InputStream from(long start) {
        return new BlockStream() {
            private long position = start;

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int read = file.read(ByteBuffer.wrap(bytes, offset, length), position);
                position += Math.max(0, read);
                return read;
            }
        };
    }
}
