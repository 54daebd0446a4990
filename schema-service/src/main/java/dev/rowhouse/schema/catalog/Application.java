package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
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

    public static Uni<Application> lock(long id, TrashState state, Supplier<RowhouseException> otherwise) {
        return Application.<Application>findById(id, LockModeType.PESSIMISTIC_WRITE)
                .map(found -> expect(found, state, otherwise));
    }

    public Scope scope() {
        return Scope.database(workspaceId, id);
    }

    /** Marks an event as an action on this database. */
    public Action action(ActionType<?> type) {
        return Action.inWorkspace(type, scope()).about(name);
    }

    /** In an open transaction, the place after the workspace's last database, if it has room. Nobody else gets it meanwhile. */
    public static Uni<Integer> nextPosition(Database database, long workspaceId) {
        Sql next = Sql.of(
                "select coalesce(max(position), 0) + 1, count(*) + 1 from catalog.application where workspace_id = ? and state = 'LIVE'",
                workspaceId);
        return lockSiblings(database, workspaceId)
                .chain(() -> database.one(next, row -> row))
                .invoke(row -> Limits.check(row.getLong(1), Limits.DATABASES_PER_WORKSPACE, "A workspace", "databases"))
                .map(row -> row.getInteger(0));
    }

    /** The workspace's row is another service's, so a lock on its name stands in for it. */
    public static Uni<?> lockSiblings(Database database, long workspaceId) {
        return database.lock("applications of " + workspaceId);
    }

    public static Uni<List<Application>> liveIn(Collection<Long> workspaceIds) {
        return list("workspaceId in ?1 and state = LIVE order by position, id", workspaceIds);
    }
}
