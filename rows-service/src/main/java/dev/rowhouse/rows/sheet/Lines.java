package dev.rowhouse.rows.sheet;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over a file's rows. It blocks, so it is for a worker thread. */
public interface Lines extends Closeable {
    /** Null at the end. */
    @Nullable
    Line next() throws IOException;

    /** Without empty lines, and without those up to this one. */
    default Lines filledAfter(long number) {
        Lines all = this;
        return new Lines() {
            @Override
            public @Nullable Line next() throws IOException {
                Line line = all.next();
                while (line != null && (line.number() <= number || line.extent() == 0)) {
                    line = all.next();
                }
                return line;
            }

            @Override
            public void close() throws IOException {
                all.close();
            }
        };
    }
}
