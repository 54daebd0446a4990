package dev.rowhouse.schema.kind;

import dev.rowhouse.schema.catalog.FieldNames;
import java.util.Collection;
import java.util.Set;

/** Names a copy so that it can be told from its siblings. */
public final class CopyNames {
    private CopyNames() {}

    /** The name if it is free, or else with the first free number from 2. */
    public static String free(String name, Collection<String> taken) {
        return taken.contains(name) ? numbered(name, 2, taken) : name;
    }

    /** With the first free number from this one. */
    public static String numbered(String stem, long first, Collection<String> taken) {
        Set<String> names = Set.copyOf(taken);
        return FieldNames.numbered(stem, first)
                .filter(candidate -> !names.contains(candidate))
                .findFirst()
                .orElseThrow();
    }
}
