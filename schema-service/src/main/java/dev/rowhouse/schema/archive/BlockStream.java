package dev.rowhouse.schema.archive;

import java.io.IOException;
import java.io.InputStream;

/** A stream that reads blocks, and a single byte as a block of one. */
abstract class BlockStream extends InputStream {
    @Override
    public abstract int read(byte[] bytes, int offset, int length) throws IOException;

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
}
