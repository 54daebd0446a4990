package dev.rowhouse.files.upload;

import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.ReadStream;
import java.io.IOException;

/** Hands a stream to blocking code in batches, and reads no further while one is being taken. */
public final class BodyStream {
    private static final int BATCH_BYTES = 256 << 10;

    private final ReadStream<Buffer> source;
    private final Sink sink;
    private final Promise<Void> ended = Promise.promise();
    private Buffer batch = Buffer.buffer();
    private Future<Void> taken = Future.succeededFuture();

    /** Runs on a worker thread, for one batch after another. */
    public interface Sink {
        void take(byte[] bytes) throws IOException;
    }

    private BodyStream(ReadStream<Buffer> source, Sink sink) {
        this.source = source;
        this.sink = sink;
    }

    /** Ends when the sink has taken everything, or either side has failed. The sink is not in use after that. */
    public static Uni<Void> drain(ReadStream<Buffer> source, Sink sink) {
        return Async.uni(() -> new BodyStream(source, sink).start());
    }

    private Future<Void> start() {
        source.exceptionHandler(ended::tryFail);
        source.endHandler(nothing -> flush().onSuccess(ended::tryComplete));
        source.handler(this::add);
        source.resume();
        return ended.future().eventually(() -> taken.otherwiseEmpty());
    }

    private void add(Buffer chunk) {
        if (!ended.future().isComplete() && batch.appendBuffer(chunk).length() >= BATCH_BYTES) {
            source.pause();
            flush().onComplete(result -> source.resume());
        }
    }

    private Future<Void> flush() {
        byte[] bytes = batch.getBytes();
        batch = Buffer.buffer();
        taken = taken.compose(previous -> Async.context()
                        .<Void>executeBlocking(
                                () -> {
                                    sink.take(bytes);
                                    return null;
                                },
                                false))
                .onFailure(ended::tryFail);
        return taken;
    }
}
