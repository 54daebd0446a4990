package dev.rowhouse.platform.database;

import io.quarkus.hibernate.reactive.panache.Panache;
import io.smallrye.mutiny.Uni;

/** What to use in place of Panache's own methods, where those are unsafe. */
public final class Entities {
    private Entities() {}

    /**
     * Deletes the row at once. Never call an entity's own {@code delete()}: Hibernate Reactive keeps the outcome in a
     * field that all sessions share, so of two at once, one never ends (hibernate-reactive#1713).
     */
    public static Uni<Void> delete(Object entity) {
        String statement = "delete from " + entity.getClass().getName() + " stored where stored = :entity";
        return Panache.getSession()
                .call(session -> session.createMutationQuery(statement)
                        .setParameter("entity", entity)
                        .executeUpdate())
                .invoke(session -> session.detach(entity))
                .replaceWithVoid();
    }
}
