package dev.rowhouse.schema.kind;

import dev.rowhouse.schema.copy.IdKind;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The ids that some things have in a copy. What was not copied, such as a field in the trash, has none. */
public final class IdMap {
    private final Map<IdKind, Map<Long, Long>> copies = new EnumMap<>(IdKind.class);
    private final Set<Long> listsOfOptions = new HashSet<>();

    public IdMap put(IdKind kind, long original, long copy) {
        copies.computeIfAbsent(kind, absent -> new TreeMap<>()).put(original, copy);
        return this;
    }

    public Optional<Long> find(IdKind kind, long original) {
        return Optional.ofNullable(copies.getOrDefault(kind, Map.of()).get(original));
    }

    public long get(IdKind kind, long original) {
        return find(kind, original).orElseThrow();
    }

    /** Notes a computed field whose cells are lists of select options, so that filters on its values hold their ids. */
    public void markListOfOptions(long originalField) {
        listsOfOptions.add(originalField);
    }

    public boolean isListOfOptions(long originalField) {
        return listsOfOptions.contains(originalField);
    }

    public Set<Long> originals(IdKind kind) {
        return copies.getOrDefault(kind, Map.of()).keySet();
    }

    /** The copies of those that have one. */
    public List<Long> all(IdKind kind, Collection<Long> originals) {
        return originals.stream().flatMap(id -> find(kind, id).stream()).toList();
    }
}
