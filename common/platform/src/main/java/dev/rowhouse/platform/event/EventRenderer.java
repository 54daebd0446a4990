package dev.rowhouse.platform.event;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.BiFunction;

/** Writes the messages for some types of event. An implementation is a {@code @Singleton} in the service that owns them. */
public interface EventRenderer {
    void register(Registry registry);

    interface Registry {
        /** The function checks what each reader may see at this moment, and leaves out those who are told nothing. */
        <T extends Enum<T> & EventType<?>> void add(
                Class<T> types, BiFunction<T, RenderRequest, Uni<List<Rendering>>> render);
    }
}
