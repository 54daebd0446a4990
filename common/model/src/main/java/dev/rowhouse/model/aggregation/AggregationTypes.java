package dev.rowhouse.model.aggregation;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The registry of aggregation types. */
public final class AggregationTypes {
    private final Map<String, AggregationType> byName = new TreeMap<>();

    public AggregationTypes(List<AggregationType> types) {
        byName.putAll(types.stream().collect(toMap(AggregationType::name, type -> type)));
    }

    public Optional<AggregationType> named(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** In alphabetical order. */
    public List<String> names() {
        return List.copyOf(byName.keySet());
    }
}
