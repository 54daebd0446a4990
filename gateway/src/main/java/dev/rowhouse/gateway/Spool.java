package dev.rowhouse.gateway;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.ReadStream;
import io.vertx.core.streams.WriteStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.function.LongConsumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Holds one whole body between a client and a service, so that the service never waits for the client. A small body
 * stays in memory, and a large one goes to a temporary file. It is used on one context, and filled before it is drained.
 */
final class Spool {
    private static final Logger LOG = Logger.getLogger(Spool.class);
    private static final int ALWAYS_IN_MEMORY = 8 << 10;
    private static final int MOST_IN_MEMORY = 1 << 20;
    private static final int CHUNK_BYTES = 64 << 10;

    /** Counting this much for each file bounds their number. */
    private static final int FILE_OVERHEAD = 256 << 10;

    private final Spools spools;
    private final Context context;
    private final Runnable evicted;
    private Buffer memory = Buffer.buffer();
    private long size;
    private boolean spilled;
    private boolean closed;
    private Future<?> writing = Future.succeededFuture();
    private volatile @Nullable FileChannel file;
    private volatile boolean waitsForClient;

    /** @param evicted runs if the space is needed for others, and must close this */
    Spool(Spools spools, Context context, Runnable evicted) {
        this.spools = spools;
        this.context = context;
        this.evicted = evicted;
    }

    static RowhouseException full() {
        return ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                "Too many large requests and replies are under way at once. Try again shortly.");
    }

    long size() {
        return size;
    }

    boolean waitsForClient() {
        return waitsForClient;
    }

    void waitForClient(boolean waiting) {
        waitsForClient = waiting;
    }

    void evict() {
        context.runOnContext(nothing -> evicted.run());
    }

    /** @param progress is told the size so far before each chunk is kept, and may throw to refuse it */
    Future<Void> fill(ReadStream<Buffer> source, LongConsumer progress) {
        Promise<Void> filled = Promise.promise();
        source.exceptionHandler(filled::tryFail);
        source.endHandler(nothing ->
                (spilled ? spill() : Future.<Void>succeededFuture()).onComplete(filled::tryComplete, filled::tryFail));
        source.handler(chunk -> {
            if (closed || filled.future().isComplete()) {
                return;
            }
            try {
                progress.accept(size + chunk.length());
            } catch (RowhouseException refusal) {
                filled.tryFail(refusal);
                return;
            }
            if (!keep(chunk)) {
                source.pause();
                spill().onFailure(filled::tryFail).onComplete(outcome -> source.resume());
            }
        });
        source.resume();
        return filled.future();
    }

    /** Writes all of it as fast as it is taken, and ends the stream. */
    Future<Void> drain(WriteStream<Buffer> target, Runnable progress) {
        Promise<Void> drained = Promise.promise();
        drain(0, target, progress, drained);
        return drained.future();
    }

    void close() {
        closed = true;
        takeMemory();
        if (spilled) {
            spools.freeDisk(this);
            writing.onComplete(outcome -> context.executeBlocking(this::closeFile, false));
        }
    }

    /** False if what is in memory should now go to the file. */
    private boolean keep(Buffer chunk) {
        memory.appendBuffer(chunk);
        size += chunk.length();
        boolean room = spools.countMemory(chunk.length());
        return memory.length() <= ALWAYS_IN_MEMORY || (room && memory.length() <= MOST_IN_MEMORY);
    }

    private Buffer takeMemory() {
        Buffer taken = memory;
        memory = Buffer.buffer(0);
        spools.countMemory(-taken.length());
        return taken;
    }

    private Future<Void> spill() {
        Buffer bytes = takeMemory();
        long cost = bytes.length() + (spilled ? 0L : FILE_OVERHEAD);
        spilled = true;
        if (closed || !spools.takeDisk(this, cost)) {
            return Future.failedFuture(full());
        }
        Future<Void> written = context.executeBlocking(() -> append(bytes), false)
                .<Void>mapEmpty()
                .recover(failure -> {
                    LOG.warnf("A body cannot be kept in the temporary directory: %s", failure);
                    return Future.failedFuture(full());
                });
        writing = written;
        return written;
    }

    private void drain(long from, WriteStream<Buffer> target, Runnable progress, Promise<Void> drained) {
        int length = (int) Math.min(CHUNK_BYTES, size - from);
        if (closed) {
            drained.fail(full());
            return;
        }
        Future<Buffer> chunk = spilled
                ? context.executeBlocking(() -> read(from, length), false)
                : Future.succeededFuture(memory.slice((int) from, (int) from + length));
        if (from + length == size) {
            chunk.compose(target::end).onComplete(drained);
        } else {
            chunk.compose(target::write).onFailure(drained::fail).onSuccess(sent -> {
                progress.run();
                drain(from + length, target, progress, drained);
            });
        }
    }

    private int append(Buffer bytes) throws IOException {
        FileChannel open = file;
        if (open == null) {
            // Unix unlinks it at once, so a killed process leaves nothing behind.
            open = FileChannel.open(Files.createTempFile("rowhouse-body", ""), READ, WRITE, DELETE_ON_CLOSE);
            file = open;
        }
        // Each thread keeps a direct buffer as large as its largest write.
        for (int from = 0; from < bytes.length(); ) {
            from += open.write(ByteBuffer.wrap(bytes.getBytes(from, Math.min(bytes.length(), from + CHUNK_BYTES))));
        }
        return bytes.length();
    }

    private Buffer read(long from, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (requireNonNull(file).read(bytes, from + bytes.position()) < 0) {
                throw new EOFException();
            }
        }
        return Buffer.buffer(bytes.array());
    }

    private boolean closeFile() throws IOException {
        FileChannel open = file;
        if (open != null) {
            open.close();
        }
        return open != null;
    }
}
