package dev.rowhouse.schema.catalog;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.action.ActionType;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.hibernate.annotations.DynamicUpdate;

@Entity
@DynamicUpdate
@Table(schema = "catalog", name = "user_table")
public class UserTable extends CatalogEntity {
    public long applicationId;
    public long version;
    /** JSON; see {@link #rowOrder}. */
    public String defaultOrder = "[]";

    public static Uni<List<UserTable>> liveIn(List<Long> applicationIds) {
        return list("applicationId in ?1 and state = LIVE order by position, id", applicationIds);
    }

    /** Under the database's lock, the place after its last table, if it has room. */
    public static Uni<Integer> nextPosition(Database database, long applicationId) {
        Sql next = Sql.of(
                "select coalesce(max(position), 0) + 1, count(*) + 1 from catalog.user_table where application_id = ? and state = 'LIVE'",
                applicationId);
        return database.one(next, row -> row)
                .invoke(row -> checkCount(row.getLong(1)))
                .map(row -> row.getInteger(0));
    }

    public static void checkCount(long tables) {
        Limits.check(tables, Limits.TABLES_PER_DATABASE, "A database", "tables");
    }

    public List<FieldOrder> rowOrder() {
        return readOrder(defaultOrder);
    }

    public static List<FieldOrder> readOrder(String stored) {
        return List.of(Json.read(stored, FieldOrder[].class));
    }

    /** Marks an event as an action on this table, which is in the scope's database. */
    public Action action(ActionType<?> type, Scope scope) {
        return Action.inDatabase(type, scope.ofTable(tableId())).about(name);
    }

    public TableId tableId() {
        return new TableId(id);
    }

    /** Following the clock, a version is not used twice even after a rollback or a restore, so caches can key on it. */
    public void raiseVersion() {
        version = Math.max(version + 1, clock());
    }

    public static long clock() {
        return ChronoUnit.MICROS.between(Instant.EPOCH, Instant.now());
    }
}
