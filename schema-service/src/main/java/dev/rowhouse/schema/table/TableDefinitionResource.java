package dev.rowhouse.schema.table;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.model.view.ViewDefinition;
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
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Where rows-service gets the model of a table that neither of its caches has. */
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
        TableId id = new TableId(tableId);
        return database.snapshot(() -> UserTable.<UserTable>findById(tableId)
                .map(found -> CatalogEntity.expect(found, TrashState.LIVE, id::missing))
                .chain(table -> Application.<Application>findById(table.applicationId)
                        .chain(parent -> viewsOf(table, parent).chain(live -> define(table, parent, live)))));
    }

    private Uni<List<ViewDefinition>> viewsOf(UserTable table, Application parent) {
        return views.liveIn(scopeOf(table, parent))
                .map(live -> live.stream().map(ViewDefinitions::of).toList());
    }

    private Uni<TableDefinition> define(UserTable table, Application parent, List<ViewDefinition> views) {
        return StoredField.liveIn(table.tableId())
                .chain(FieldLoader::definitions)
                .chain(fields -> StoredConstraint.of(table.tableId())
                        .chain(constraints -> loader.sourcesOf(fields, scopeOf(table, parent))
                                .map(sources -> new TableDefinition(
                                        table.tableId(),
                                        table.version,
                                        table.name,
                                        parent.id,
                                        parent.workspaceId,
                                        fields,
                                        constraints,
                                        table.rowOrder(),
                                        views,
                                        sources))));
    }

    private static Scope scopeOf(UserTable table, Application parent) {
        return new Scope(parent.workspaceId, parent.id, table.id, 0);
    }
}
