package dev.rowhouse.platform.web;

import dev.rowhouse.model.error.RowhouseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.ToLongFunction;

/** The rule of every "order" route: the items named come first, as named, and the rest keep their order. */
public final class Reordering {
    private Reordering() {}

    /**
     * @param items in their present order
     * @param place gives an item its new place, counted from 1
     * @param foreign the error for an id that is not among the items
     */
    public static <T> void apply(
            List<Long> named,
            List<T> items,
            ToLongFunction<T> idOf,
            ObjIntConsumer<T> place,
            LongFunction<RowhouseException> foreign) {
        Map<Long, T> rest = new LinkedHashMap<>();
        items.forEach(item -> rest.put(idOf.applyAsLong(item), item));
        List<T> ordered = new ArrayList<>();
        for (long id : new LinkedHashSet<>(named)) {
            ordered.add(Optional.ofNullable(rest.remove(id)).orElseThrow(() -> foreign.apply(id)));
        }
        ordered.addAll(rest.values());
        for (int i = 0; i < ordered.size(); i++) {
            place.accept(ordered.get(i), i + 1);
        }
    }
}
