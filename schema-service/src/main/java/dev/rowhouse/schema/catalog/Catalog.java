package dev.rowhouse.schema.catalog;

import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.view.ViewDefinition;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Permissions;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.platform.permission.WorkspaceSummary;
import dev.rowhouse.platform.trash.TrashItem;
import dev.rowhouse.platform.trash.TrashState;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds where things are, and whether the caller may work there. Whatever lies under a trashed parent is not found. */
@Singleton
public record Catalog(Database database, Permissions permissions) {
    private static final Sql TABLES =
            Sql.of("catalog.application a join catalog.user_table t on t.application_id = a.id and a.state = 'LIVE'");

    /** Something that the caller has been allowed to work on, and what they see in its workspace. */
    public record Place(Scope scope, String workspaceName, Visibility visibility) {
        public WorkspaceSummary workspace() {
            return new WorkspaceSummary(scope.workspaceId(), workspaceName, false, visibility);
        }

        /** For a field of this place's table. */
        public boolean sees(FieldId field) {
            return visibility.sees(scope.ofField(field));
        }
    }

    /** Holds if the database {@code a} is in one of the workspaces, and so does the condition for what is seen there. */
    public static Sql inSight(List<WorkspaceSummary> workspaces, Function<Visibility, Sql> condition) {
        Map<Visibility, List<Long>> alike = workspaces.stream()
                .collect(groupingBy(
                        WorkspaceSummary::visibility, Collectors.mapping(WorkspaceSummary::id, Collectors.toList())));
        return Sql.anyOf(alike.entrySet().stream()
                .map(group -> Sql.of(
                        "a.workspace_id = any(?) and ?", Sql.ids(group.getValue()), condition.apply(group.getKey())))
                .toList());
    }

    public Uni<Place> workspace(Caller caller, Operation operation, long id) {
        return admit(caller, operation, Scope.workspace(id));
    }

    public Uni<Place> application(Caller caller, Operation operation, long id) {
        return admit(caller, operation, applicationScope(id, TrashState.LIVE), () -> Scope.missingDatabase(id));
    }

    public Uni<Place> table(Caller caller, Operation operation, TableId id) {
        return admit(caller, operation, tableScope(id, TrashState.LIVE), id::missing);
    }

    public Uni<Place> field(Caller caller, Operation operation, FieldId id) {
        return admit(caller, operation, fieldScope(id, TrashState.LIVE), id::missing);
    }

    public Uni<Place> view(Caller caller, Operation operation, long id) {
        return admit(caller, operation, viewScope(id, TrashState.LIVE), () -> ViewDefinition.missing(id))
                // A view's scope is its table's, so that is what is reported missing under a trashed workspace.
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code() == ErrorCode.ERROR_TABLE_DOES_NOT_EXIST)
                .transform(failure -> ViewDefinition.missing(id));
    }

    public Uni<Place> trashedView(Caller caller, TrashItem item) {
        return admit(caller, Operation.RESTORE_VIEW, viewScope(item.id(), TrashState.TRASHED), item::missing);
    }

    public Uni<Place> trashedApplication(Caller caller, TrashItem item) {
        return admit(
                caller, Operation.RESTORE_DATABASE, applicationScope(item.id(), TrashState.TRASHED), item::missing);
    }

    public Uni<Place> trashedTable(Caller caller, TrashItem item) {
        return admit(
                caller, Operation.RESTORE_TABLE, tableScope(new TableId(item.id()), TrashState.TRASHED), item::missing);
    }

    public Uni<Place> trashedField(Caller caller, TrashItem item) {
        return admit(
                caller, Operation.RESTORE_FIELD, fieldScope(new FieldId(item.id()), TrashState.TRASHED), item::missing);
    }

    private Uni<Place> admit(Caller caller, Operation operation, Sql scopeQuery, Supplier<RowhouseException> missing) {
        return database.find(
                        scopeQuery, row -> new Scope(row.getLong(0), row.getLong(1), row.getLong(2), row.getLong(3)))
                .chain(scope -> admit(caller, operation, scope.orElseThrow(missing)));
    }

    public Uni<Place> admit(Caller caller, Operation operation, Scope scope) {
        return permissions
                .require(caller, operation, scope)
                .map(grant -> new Place(scope, grant.workspaceName(), grant.visibility()));
    }

    private static Sql applicationScope(long id, TrashState state) {
        return Sql.of(
                "select workspace_id, id, 0, 0 from catalog.application where id = ? and state = ?::text",
                id,
                state.name());
    }

    private static Sql tableScope(TableId id, TrashState state) {
        return Sql.of(
                "select workspace_id, a.id, t.id, 0 from ? where t.id = ? and t.state = ?::text",
                TABLES,
                id.value(),
                state.name());
    }

    private static Sql viewScope(long id, TrashState state) {
        return Sql.of("""
                select workspace_id, a.id, t.id, 0 from ? join catalog.view v on v.table_id = t.id and t.state = 'LIVE'
                where v.id = ? and v.state = ?::text""", TABLES, id, state.name());
    }

    private static Sql fieldScope(FieldId id, TrashState state) {
        return Sql.of("""
                select workspace_id, a.id, t.id, f.id from ? join catalog.field f on f.table_id = t.id and t.state = 'LIVE'
                where f.id = ? and f.state = ?::text and not (f.suspended and f.state = 'LIVE')""", TABLES, id.value(), state.name());
    }
}
