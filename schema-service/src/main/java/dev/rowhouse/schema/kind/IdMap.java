package dev.rowhouse.schema.kind;

import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.Remapping;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The ids that some things have in a copy or an import. */
public final class IdMap implements Remapping {
    private final Map<String, Map<Long, Long>> copies = new HashMap<>();

    /** @param kind the name of an {@link IdKind} */
    public IdMap put(String kind, long original, long copy) {
        copies.computeIfAbsent(kind, absent -> new TreeMap<>()).put(original, copy);
        return this;
    }

    @Override
    public Optional<Long> find(IdKind kind, long original) {
        return Optional.ofNullable(of(kind).get(original));
    }

    public long get(IdKind kind, long original) {
        return find(kind, original).orElseThrow();
    }

    /** The new ids by the old, in their order. */
    public Map<Long, Long> of(IdKind kind) {
        return copies.getOrDefault(kind.name(), Map.of());
    }
}
