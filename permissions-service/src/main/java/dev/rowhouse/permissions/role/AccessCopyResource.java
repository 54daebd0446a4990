package dev.rowhouse.permissions.role;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.permissions.chain.AccessEpochs;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.AccessCopy;
import dev.rowhouse.platform.permission.ObjectScope;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Where schema-service has copies given the roles and row rules of their originals, before they become visible. */
@Singleton
@Path("/internal/access")
public final class AccessCopyResource {
    private final Database database;
    private final AccessEpochs epochs;

    AccessCopyResource(Database database, AccessEpochs epochs) {
        this.database = database;
        this.epochs = epochs;
    }

    @POST
    @Path("copy")
    public Uni<Void> copy(AccessCopy request) {
        if (request.pairs().isEmpty()) {
            return Async.done();
        }
        long workspaceId = request.pairs().get(0).copy().workspaceId();
        Sql pairs = pairs(workspaceId, request.pairs());
        boolean snapshot = request.snapshot();
        List<Sql> statements = List.of(copyRoles(pairs, snapshot), copyRules(pairs, snapshot), pointRules(pairs));
        // The lock keeps a change of role from falling between reading the original's and noting the counterpart.
        return database.transaction(() -> database.execute(
                        Sql.of("select from permissions.workspace where id = ? for no key update", workspaceId))
                .chain(() -> Async.mapEach(statements, database::execute))
                .call(copied -> snapshot ? database.execute(noteCounterparts(pairs)) : Async.done())
                .chain(copied -> snapshot || copied.stream().allMatch(count -> count == 0)
                        ? Async.done()
                        : epochs.raise(workspaceId)));
    }

    /** A relation with the columns of {@code snapshot_part}. */
    private static Sql pairs(long workspaceId, List<AccessCopy.Pair> pairs) {
        Stream<Sql> columns = Stream.<Function<AccessCopy.Pair, Scope>>of(
                        AccessCopy.Pair::copy, AccessCopy.Pair::original)
                .map(side -> pairs.stream().map(side).toList())
                .flatMap(scopes -> Stream.of(ObjectScope.APPLICATION, ObjectScope.TABLE, ObjectScope.FIELD)
                        .map(level -> Sql.ids(
                                scopes.stream().map(scope -> scope.idAt(level)).toList())));
        return Sql.of("""
                (select ?::bigint as workspace_id, * from unnest(?)
                    as ids(database_id, table_id, field_id, original_database_id, original_table_id, original_field_id)
                ) pair""", workspaceId, Sql.list(columns));
    }

    private static Sql copyRoles(Sql pairs, boolean dormant) {
        return Sql.of("""
                insert into permissions.role_assignment
                    (workspace_id, database_id, table_id, field_id, account_id, team_id, role, dormant)
                select pair.workspace_id, pair.database_id, pair.table_id, pair.field_id, account_id, team_id, role, ?::boolean
                from ? join permissions.role_assignment original
                    on (original.workspace_id, original.database_id, original.table_id, original.field_id)
                        = (pair.workspace_id, original_database_id, original_table_id, original_field_id)
                order by original.id
                on conflict (workspace_id, database_id, table_id, field_id, coalesce(account_id, 0), coalesce(team_id, 0))
                do update set role = excluded.role""", dormant, pairs);
    }

    /** A copied rule rests on no field, and so lets no row through, until its field's pair arrives. */
    private static Sql copyRules(Sql pairs, boolean dormant) {
        return Sql.of("""
                insert into permissions.row_rule (table_id, workspace_id, database_id, field_id, field_type, dormant)
                select pair.table_id, pair.workspace_id, pair.database_id, 0, field_type, ?::boolean
                from ? join permissions.row_rule original on original.table_id = original_table_id
                where pair.field_id = 0
                on conflict (table_id) do nothing""", dormant, pairs);
    }

    /** A copy of a field in its original's own table leaves that table's rule alone. */
    private static Sql pointRules(Sql pairs) {
        return Sql.of("""
                update permissions.row_rule copied set field_id = pair.field_id, field_type = original.field_type
                from ? join permissions.row_rule original
                    on (original.table_id, original.field_id) = (original_table_id, original_field_id)
                where copied.table_id = pair.table_id and pair.field_id <> 0 and pair.table_id <> original_table_id""", pairs);
    }

    private static Sql noteCounterparts(Sql pairs) {
        return Sql.of("insert into permissions.snapshot_part select * from ? on conflict do nothing", pairs);
    }
}
