package dev.rowhouse.permissions.user;

import io.quarkus.hibernate.reactive.panache.PanacheEntityBase;
import io.quarkus.hibernate.reactive.panache.PanacheQuery;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.util.function.Supplier;

/** An entity whose id comes from an identity column. */
@MappedSuperclass
public abstract class EntityWithId extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    public @SuppressWarnings("NullAway.Init") Long id;

    protected static <E extends EntityWithId> Uni<E> firstOrFail(
            PanacheQuery<E> query, Supplier<RuntimeException> missing) {
        return query.<E>firstResult().onItem().ifNull().failWith(missing);
    }
}
