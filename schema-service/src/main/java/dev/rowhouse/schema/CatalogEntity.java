package dev.rowhouse.schema;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.trash.TrashState;
import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What databases, tables and fields have in common: a name, a place among their siblings, and a way to the trash. */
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
}
