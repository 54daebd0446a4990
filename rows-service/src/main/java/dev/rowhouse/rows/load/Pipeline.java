package dev.rowhouse.rows.load;

import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import java.io.Closeable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Moves data a batch at a time, and reads the next while the last is written. So it holds two batches at most. */
public final class Pipeline<T> {
    private final Supplier<Uni<List<T>>> read;
    private final Function<List<T>, Uni<?>> write;
    private Future<List<T>> ahead;

    private Pipeline(Supplier<Uni<List<T>>> read, Function<List<T>, Uni<?>> write) {
        this.read = read;
        this.write = write;
        this.ahead = Async.future(read);
    }

    /** Ends at the first empty batch. However it ends, neither side is still at work. */
    public static <T> Uni<Void> run(Supplier<Uni<List<T>>> read, Function<List<T>, Uni<?>> write) {
        return Uni.createFrom()
                .item(() -> new Pipeline<>(read, write))
                .chain(pipeline -> Async.repeatUntil(pipeline::step)
                        .eventually(() -> Async.uni(() -> pipeline.ahead.otherwiseEmpty())));
    }

    public static Uni<Closeable> close(Closeable end) {
        return Async.onWorker(() -> {
            end.close();
            return end;
        });
    }

    private Uni<Boolean> step() {
        return Async.uni(() -> ahead).chain(batch -> {
            if (batch.isEmpty()) {
                return Async.item(true);
            }
            ahead = Async.future(read);
            return write.apply(batch).replaceWith(false);
        });
    }
}
