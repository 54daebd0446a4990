package dev.rowhouse.schema.archive;

import dev.rowhouse.platform.Async;
import io.smallrye.mutiny.Uni;
import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Lends files that are opened and closed on a worker thread. */
public final class Blocking {
    private Blocking() {}

    public static <R extends Closeable, T> Uni<T> using(Callable<R> open, Function<R, Uni<T>> work) {
        return Async.onWorker(open)
                .chain(resource -> Async.item(resource).chain(work::apply).eventually(() -> run(resource::close)));
    }

    public static Uni<Void> run(Work work) {
        return Async.<Void>onWorker(() -> {
            work.run();
            return null;
        });
    }

    public interface Work {
        void run() throws IOException;
    }
}
