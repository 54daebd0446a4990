package dev.rowhouse.schema.application;

import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.CatalogEntity;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.LockModeType;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.hibernate.annotations.DynamicUpdate;

/** A user's database. The API calls it an application, and so does this code, to tell it from Postgres's. */
@Entity
@DynamicUpdate
@Table(schema = "catalog", name = "application")
public class Application extends CatalogEntity {
    public long workspaceId;
    public Instant createdOn = Instant.now().truncatedTo(ChronoUnit.MICROS);

    public static Uni<Application> lock(Scope scope) {
        return lock(scope.databaseId(), TrashState.LIVE, scope::missing);
    }

    static Uni<Application> lock(long id, TrashState state, Supplier<RowhouseException> otherwise) {
        return Application.<Application>findById(id, LockModeType.PESSIMISTIC_WRITE)
                .map(found -> expect(found, state, otherwise));
    }

    static Uni<List<Application>> liveIn(Collection<Long> workspaceIds) {
        return list("workspaceId in ?1 and state = LIVE order by position, id", workspaceIds);
    }
}
