package dev.rowhouse.schema;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.web.Reordering;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Predicate;
/** What an "order" request changed: the places of the siblings that moved, by id, before and after. */
public record Positions(Map<Long, Integer> before, Map<Long, Integer> after) {
    /**
     * Applies the request.
     *
     * @param siblings the live ones, in their present order
     * @param visible whether the caller may know of an id; one that is hidden is refused like one from elsewhere
     */
    public static <E extends CatalogEntity> Positions reorder(
            List<E> siblings, List<Long> named, Predicate<Long> visible, LongFunction<RowhouseException> foreign) {
        named.stream().filter(visible.negate()).findFirst().ifPresent(hidden -> {
            throw foreign.apply(hidden);
        });
        Positions moves = new Positions(new HashMap<>(), new HashMap<>());
        Reordering.apply(named, siblings, one -> one.id, moves::move, foreign);
        return moves;
    }

    /** The ids of the live ones, as a listing has them. */
    public static List<Long> orderOf(List<? extends CatalogEntity> siblings) {
        return siblings.stream()
                .filter(one -> one.state == TrashState.LIVE)
                .sorted(Comparator.<CatalogEntity>comparingInt(one -> one.position).thenComparing(one -> one.id))
                .map(one -> one.id)
                .toList();
    }

    public Positions reversed() {
        return new Positions(after, before);
    }

    /** Makes the same moves again, unless someone has moved one of these siblings since. */
    public void replay(List<? extends CatalogEntity> siblings) {
        for (CatalogEntity sibling : siblings) {
            if (sibling.position != before.getOrDefault(sibling.id, sibling.position)) {
                throw ErrorCode.ERROR_CHANGED_SINCE.because("The order has been changed again since.");
            }
        }
        siblings.forEach(sibling -> sibling.position = after.getOrDefault(sibling.id, sibling.position));
    }

    private void move(CatalogEntity sibling, int position) {
        if (sibling.position != position) {
            before.put(sibling.id, sibling.position);
            after.put(sibling.id, position);
            sibling.position = position;
        }
    }
}
