package dev.rowhouse.platform.trash;

import static java.util.stream.Collectors.toMap;

import io.quarkus.arc.All;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The trash types of this service. */
@Singleton
final class TrashTypes {
    private final Map<String, TrashType> types;

    TrashTypes(@All List<TrashType> types) {
        this.types = types.stream().collect(toMap(TrashType::name, type -> type));
    }

    Collection<TrashType> all() {
        return types.values();
    }

    TrashType of(TrashItem item) {
        return Optional.ofNullable(types.get(item.type())).orElseThrow(item::missing);
    }
}
