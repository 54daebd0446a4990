package dev.rowhouse.systemtests.bench;

import io.vertx.core.Context;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lanes that each start an operation as soon as their last has ended. Its state belongs to one event loop. */
final class ClosedLoop {
    private final IntFunction<Future<?>> operation;
    private final long start = System.nanoTime();
    private final Duration length;
    private final CompletableFuture<Measurement> result = new CompletableFuture<>();
    private int busyLanes;
    private long completed;
    private @Nullable String firstFailure;

    private ClosedLoop(int lanes, Duration length, IntFunction<Future<?>> operation) {
        this.busyLanes = lanes;
        this.length = length;
        this.operation = operation;
    }

    /** The operation is given the number of its lane. */
    static Measurement run(Context eventLoop, int lanes, Duration length, IntFunction<Future<?>> operation) {
        ClosedLoop loop = new ClosedLoop(lanes, length, operation);
        eventLoop.runOnContext(nothing -> IntStream.range(0, lanes).forEach(loop::next));
        return loop.result.join();
    }

    private void next(int lane) {
        long elapsed = System.nanoTime() - start;
        if (firstFailure == null && elapsed < length.toNanos()) {
            operation.apply(lane).onComplete(outcome -> ended(lane, outcome.cause()));
        } else if (--busyLanes == 0) {
            result.complete(new Measurement(completed, Duration.ofNanos(elapsed), firstFailure));
        }
    }

    private void ended(int lane, @Nullable Throwable failure) {
        if (failure == null) {
            completed++;
        } else if (firstFailure == null) {
            firstFailure = String.valueOf(failure.getMessage());
        }
        next(lane);
    }
}
