package dev.rowhouse.schema.catalog;

import dev.rowhouse.platform.Async;
import io.quarkus.arc.All;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Every {@link FieldListener}, in the order of their priorities. */
@Singleton
public final class FieldListeners {
    private final List<FieldListener> listeners;

    FieldListeners(@All List<FieldListener> listeners) {
        this.listeners = listeners;
    }

    public Uni<Void> tell(Function<FieldListener, Uni<?>> call) {
        return Async.forEach(listeners, call);
    }
}
