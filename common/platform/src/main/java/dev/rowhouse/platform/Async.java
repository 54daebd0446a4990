package dev.rowhouse.platform;

import static java.util.Objects.requireNonNull;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Bridges Vert.x futures and Mutiny. The tenant, the caller and the open transaction live in the request's Vert.x
 * context, so every bridge resumes on the context that it was called from, whoever completes the future.
 */
public final class Async {
    private Async() {}

    public static Context context() {
        return requireNonNull(Vertx.currentContext(), "This runs only on a Vert.x context.");
    }

    public static Uni<Void> done() {
        return Uni.createFrom().voidItem();
    }

    public static <T> Uni<T> item(T item) {
        return Uni.createFrom().item(item);
    }

    public static <T> Uni<T> failure(Throwable failure) {
        return Uni.createFrom().failure(failure);
    }

    public static <T> Uni<T> uni(Supplier<Future<T>> start) {
        return Uni.createFrom().emitter(emitter -> {
            Context caller = Vertx.currentContext();
            start.get()
                    .onComplete(result -> resume(caller, () -> {
                        if (result.succeeded()) {
                            emitter.complete(result.result());
                        } else {
                            emitter.fail(
                                    result.cause() instanceof CompletionException wrapper
                                            ? wrapper.getCause()
                                            : result.cause());
                        }
                    }));
        });
    }

    /** Starts the work now. It runs to its end even if the client hangs up. */
    public static <T> Future<T> future(Supplier<Uni<T>> work) {
        Promise<T> promise = Promise.promise();
        Uni.createFrom().deferred(work::get).subscribe().with(promise::complete, promise::fail);
        return promise.future();
    }

    /** Starts the work in a context of its own, which shares only its {@link RequestEffects} with the present request. */
    public static <T> Future<T> detached(Vertx vertx, Supplier<Uni<T>> work) {
        Context root = VertxContext.getRootContext(vertx.getOrCreateContext());
        Context context = requireNonNull(VertxContext.createNewDuplicatedContext(root));
        VertxContextSafetyToggle.setContextSafe(context, true);
        RequestEffects.current().extendTo(context);
        Promise<T> promise = Promise.promise();
        context.runOnContext(nothing -> future(work).onComplete(promise));
        return promise.future();
    }

    /** Runs blocking or slow work off the event loop. */
    public static <T> Uni<T> onWorker(Callable<T> work) {
        return uni(() -> context().executeBlocking(work, false));
    }

    public static Uni<Long> pause(Duration length) {
        return uni(() -> Future.future(elapsed -> context().owner().setTimer(length.toMillis(), elapsed::complete)));
    }

    /** One step after another, as a connection or a Hibernate session requires. */
    public static <T> Uni<Void> forEach(Iterable<T> items, Function<T, Uni<?>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .last()
                .replaceWithVoid();
    }

    /** Like {@link #forEach}, for steps that each give a result. */
    public static <T, R> Uni<List<R>> mapEach(Iterable<T> items, Function<T, Uni<R>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .asList();
    }

    /** For work that is done a bounded piece at a time: takes the step again and again, until it gives true. */
    public static Uni<Void> repeatUntil(Supplier<Uni<Boolean>> step) {
        return Uni.createFrom()
                .deferred(step::get)
                .repeat()
                .whilst(done -> !done)
                .collect()
                .last()
                .replaceWithVoid();
    }

    private static void resume(@Nullable Context caller, Runnable rest) {
        if (caller == null || caller.equals(Vertx.currentContext())) {
            rest.run();
        } else {
            caller.runOnContext(nothing -> rest.run());
        }
    }
}
