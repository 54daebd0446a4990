package dev.rowhouse.permissions.chain;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.database.SqlFailures;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where things are that a request names by their id alone. */
@Singleton
public record ScopeLookup(Database database) {
    /**
     * @param live false if it, or something above it in the workspace, is in the trash
     * @param type a field's or a view's
     */
    public record Located(
            long id, Scope scope, boolean live, @Nullable String type) {}

    public Uni<Optional<Located>> findLive(ObjectScope kind, long id) {
        return find(kind, List.of(id))
                .map(found -> Optional.ofNullable(found.get(id)).filter(Located::live));
    }

    /** By id. What does not exist is left out. */
    public Uni<Map<Long, Located>> find(ObjectScope kind, Collection<Long> ids) {
        if (ids.isEmpty()) {
            return Async.item(Map.of());
        }
        return database.list(Sql.of("? id = any(?)", source(kind), Sql.ids(ids)), ScopeLookup::read)
                // A new tenant has no catalog until schema-service first touches it.
                .onFailure(SqlFailures.is(SqlFailures.UNDEFINED_TABLE))
                .recoverWithItem(List.of())
                .map(found -> found.stream().collect(toMap(Located::id, located -> located)));
    }

    private static Sql source(ObjectScope kind) {
        return switch (kind) {
            case WORKSPACE -> ownTable("id", "workspace");
            case MEMBER -> ownTable("workspace_id", "member");
            case INVITATION -> ownTable("workspace_id", "invitation");
            case TEAM -> ownTable("workspace_id", "team");
            case APPLICATION, TABLE, FIELD, VIEW -> Sql.of("""
                        select id, workspace_id, database_id, table_id, field_id, live, type
                        from catalog.object_scopes where kind = ? and""", Sql.literal(kind.apiName()));
            case ROOT, ROW -> throw new IllegalArgumentException("An id alone does not name a " + kind + ".");
        };
    }

    private static Sql ownTable(String workspaceColumn, String table) {
        return Sql.of(
                "select id, ?, 0, 0, 0, true, null from permissions.? where", Sql.of(workspaceColumn), Sql.of(table));
    }

    private static Located read(Row row) {
        Scope scope = new Scope(row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4));
        return new Located(row.getLong(0), scope, row.getBoolean(5), row.getString(6));
    }
}
