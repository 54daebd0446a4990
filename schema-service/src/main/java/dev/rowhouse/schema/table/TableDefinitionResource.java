package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.view.VersionedView;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.TrashState;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.CatalogEntity;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredConstraint;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.view.ViewDefinitions;
import dev.rowhouse.schema.view.ViewLoader;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.function.BiFunction;
import org.jboss.resteasy.reactive.RestPath;

/** Where rows-service gets a table or a view that neither of its caches has. */
@Singleton
@Path("/internal/tables")
public final class TableDefinitionResource {
    private final Database database;

    private final ViewLoader views;
    private final FieldLoader loader;

    TableDefinitionResource(Database database, ViewLoader views, FieldLoader loader) {
        this.loader = loader;
        this.database = database;
        this.views = views;
    }

    @GET
    @Path("{tableId}/definition")
    public Uni<TableDefinition> definition(@RestPath long tableId) {
        return read(new TableId(tableId), this::define);
    }

    @GET
    @Path("{tableId}/views/{viewId}")
    public Uni<VersionedView> view(@RestPath long tableId, @RestPath long viewId) {
        return read(
                new TableId(tableId),
                (table, scope) -> views.live(viewId, scope)
                        .map(view ->
                                new VersionedView(view.stored().version, table.version, ViewDefinitions.of(view))));
    }

    private <T> Uni<T> read(TableId id, BiFunction<UserTable, Scope, Uni<T>> work) {
        return database.snapshot(() -> UserTable.<UserTable>findById(id.value())
                .map(found -> CatalogEntity.expect(found, TrashState.LIVE, id::missing))
                .chain(table -> Application.<Application>findById(table.applicationId)
                        .chain(parent -> work.apply(table, parent.scope().ofTable(id)))));
    }

    private Uni<TableDefinition> define(UserTable table, Scope scope) {
        return StoredField.liveIn(table.tableId())
                .chain(FieldLoader::definitions)
                .chain(fields -> StoredConstraint.of(table.tableId())
                        .chain(constraints -> loader.sourcesOf(fields, scope)
                                .map(sources -> new TableDefinition(
                                        table.tableId(),
                                        table.version,
                                        table.name,
                                        scope.databaseId(),
                                        scope.workspaceId(),
                                        fields,
                                        constraints,
                                        table.rowOrder(),
                                        sources))));
    }
}
