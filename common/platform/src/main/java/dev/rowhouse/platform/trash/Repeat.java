package dev.rowhouse.platform.trash;

import io.smallrye.mutiny.Uni;
import java.util.function.Supplier;

/** Loops for work that is done a bounded piece at a time. */
public final class Repeat {
    private Repeat() {}

    /** Takes the step again and again, until it gives true. */
    public static Uni<Void> until(Supplier<Uni<Boolean>> step) {
        return Uni.createFrom()
                .deferred(step::get)
                .repeat()
                .whilst(done -> !done)
                .collect()
                .last()
                .replaceWithVoid();
    }
}
