package dev.rowhouse.schema.catalog;

import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.action.Rearrangement;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.platform.web.Reordering;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What databases, tables, fields and views have in common: a name, a place among their siblings, and a way to the trash. */
@MappedSuperclass
public abstract class CatalogEntity extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public @SuppressWarnings("NullAway.Init") Long id;

    public String name = "";
    public int position;

    @Enumerated(EnumType.STRING)
    public TrashState state = TrashState.LIVE;

    /** What was found before a lock was taken may have moved since, so it is checked again. */
    public static <E extends CatalogEntity> E expect(
            @Nullable E found, TrashState state, Supplier<RowhouseException> otherwise) {
        if (found == null || found.state != state) {
            throw otherwise.get();
        }
        return found;
    }

    public void moveTo(int place) {
        position = place;
    }

    /**
     * Applies an "order" request, and gives what undoing it needs.
     *
     * @param siblings in their present order
     * @param visible whether the caller may know of an id; one that is hidden is refused like one from elsewhere
     */
    public static <E extends CatalogEntity> Rearrangement reorder(
            List<E> siblings, List<Long> named, Predicate<Long> visible, LongFunction<RowhouseException> foreign) {
        Set<Long> known = siblings.stream().map(one -> one.id).filter(visible).collect(toSet());
        for (long id : named) {
            if (!known.contains(id)) {
                throw foreign.apply(id);
            }
        }
        return rearrange(siblings, all -> Reordering.apply(named, all, one -> one.id, CatalogEntity::moveTo, foreign));
    }

    /** Applies a recorded change of positions, unless the siblings have been ordered since. */
    public static Rearrangement replay(List<? extends CatalogEntity> siblings, Rearrangement positions) {
        positions.applyTo(siblings, one -> one.id, CatalogEntity::moveTo);
        return positions;
    }

    /** Makes a change to the siblings' positions, and notes what it did. */
    public static <E extends CatalogEntity> Rearrangement rearrange(List<E> siblings, Consumer<List<E>> change) {
        Map<Long, Integer> before = Rearrangement.positions(siblings, one -> one.id, one -> one.position);
        change.accept(siblings);
        return new Rearrangement(before, Rearrangement.positions(siblings, one -> one.id, one -> one.position));
    }

    public static List<Long> idsInOrder(List<? extends CatalogEntity> siblings) {
        return siblings.stream()
                .sorted(Comparator.<CatalogEntity>comparingInt(one -> one.position)
                        .thenComparing(one -> one.id))
                .map(one -> one.id)
                .toList();
    }
}
