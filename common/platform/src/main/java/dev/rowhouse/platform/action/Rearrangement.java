package dev.rowhouse.platform.action;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.error.ErrorCode;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.function.ToLongFunction;

/** The positions of some siblings before and after an action, by id: the params of undoing an "order" route. */
public record Rearrangement(Map<Long, Integer> before, Map<Long, Integer> after) {

    public static <T> Map<Long, Integer> positions(
            List<T> items, ToLongFunction<T> idOf, Function<T, Integer> positionOf) {
        return items.stream().collect(toMap(idOf::applyAsLong, positionOf));
    }

    public Rearrangement reversed() {
        return new Rearrangement(after, before);
    }

    /** Whether those of the items that it knows are still in the order in which it found them. */
    public <T> boolean fits(List<T> items, ToLongFunction<T> idOf) {
        List<Integer> found = items.stream()
                .map(item -> before.get(idOf.applyAsLong(item)))
                .filter(Objects::nonNull)
                .toList();
        return found.equals(found.stream().sorted().toList());
    }

    /**
     * Gives the items their positions, unless someone has ordered them since. One that was added since stays put.
     *
     * @param items in their present order
     */
    public <T> void applyTo(List<T> items, ToLongFunction<T> idOf, ObjIntConsumer<T> place) {
        if (!fits(items, idOf)) {
            throw ErrorCode.ERROR_CHANGED_SINCE.because("The order has been changed since, and that order is kept.");
        }
        for (T item : items) {
            Optional.ofNullable(after.get(idOf.applyAsLong(item))).ifPresent(position -> place.accept(item, position));
        }
    }
}
