package dev.rowhouse.schema.tableimport;

import static dev.rowhouse.platform.event.TableEvent.Type.TABLE_CREATED;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.storage.TableDdl;
import dev.rowhouse.model.table.TableDefinition;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldLoader;
import dev.rowhouse.schema.catalog.StoredField;
import dev.rowhouse.schema.catalog.StoredView;
import dev.rowhouse.schema.catalog.UserTable;
import dev.rowhouse.schema.copy.Drafts;
import dev.rowhouse.schema.field.FieldPlanner;
import dev.rowhouse.schema.table.CreateTableActionType;
import dev.rowhouse.schema.table.InitialContent;
import dev.rowhouse.schema.table.TableRef;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestPath;

/** The table of an import that rows-service runs. It is made in a draft, filled by that service, and then shown. */
@Singleton
@Path("/internal/imports/{databaseId}")
public final class ImportedTableResource {
    private final Database database;
    private final Catalog catalog;
    private final Jobs jobs;
    private final Drafts drafts;
    private final FieldPlanner planner;
    private final FieldLoader loader;
    private final CreateTableActionType action;
    private final EventLog events;

    ImportedTableResource(
            Database database,
            Catalog catalog,
            Jobs jobs,
            Drafts drafts,
            FieldPlanner planner,
            FieldLoader loader,
            CreateTableActionType action,
            EventLog events) {
        this.database = database;
        this.catalog = catalog;
        this.jobs = jobs;
        this.drafts = drafts;
        this.planner = planner;
        this.loader = loader;
        this.action = action;
        this.events = events;
    }

    /** @param fields the bodies that would create them, the primary one first */
    public record Wanted(Job.Run run, String name, List<ObjectNode> fields) {}

    public record Filled(Job.Run run, TableId tableId, ObjectNode report) {}

    @GET
    public Uni<Void> admit(@RestPath long databaseId) {
        return parent(databaseId).replaceWithVoid();
    }

    @POST
    @Path("draft")
    public Uni<TableDefinition> draft(@RestPath long databaseId, Wanted wanted) {
        // Data is refused for the same names by every route.
        InitialContent.of(
                List.of(wanted.fields().stream()
                        .map(field -> field.required("name"))
                        .toList()),
                true);
        return parent(databaseId)
                .chain(parent -> database.transaction(() -> drafts.start(
                                jobs.join(wanted.run()), parent.workspaceId(), databaseId)
                        .chain(draft -> create(Scope.database(parent.workspaceId(), draft), wanted))));
    }

    @POST
    @Path("publish")
    public Uni<Void> publish(@RestPath long databaseId, Filled filled) {
        return parent(databaseId)
                .chain(parent -> database.transaction(() -> Application.lock(parent)
                        .chain(() -> moveOut(filled.tableId(), parent))
                        .chain(table -> events.append(
                                filled.run().caller(),
                                TableRef.event(TABLE_CREATED, parent, table).as(table.action(action, parent))))
                        .chain(() -> jobs.join(filled.run())
                                .finish(Map.of("table_id", filled.tableId(), "report", filled.report())))))
                .onFailure(Job.Superseded.class)
                .transform(superseded -> ended());
    }

    private Uni<Scope> parent(long databaseId) {
        return catalog.application(Caller.current(), Operation.CREATE_TABLE, databaseId)
                .map(Catalog.Place::scope);
    }

    private Uni<TableDefinition> create(Scope draft, Wanted wanted) {
        UserTable table = new UserTable();
        table.applicationId = draft.databaseId();
        table.name = wanted.name();
        table.raiseVersion();
        return table.persist()
                .chain(() -> StoredView.firstOf(table.tableId()).persist())
                .chain(() -> Async.mapEach(
                        IntStream.range(0, wanted.fields().size()).boxed().toList(),
                        place -> addField(
                                draft.ofTable(table.tableId()),
                                place,
                                wanted.fields().get(place))))
                .call(stored -> loader.load(stored, draft)
                        .chain(fields -> database.executeOnce(TableDdl.create(table.tableId(), fields))))
                .chain(FieldLoader::definitions)
                .map(fields -> new TableDefinition(
                        table.tableId(),
                        table.version,
                        table.name,
                        draft.databaseId(),
                        draft.workspaceId(),
                        fields,
                        List.of(),
                        List.of(),
                        List.of()));
    }

    private Uni<StoredField> addField(Scope table, int place, ObjectNode body) {
        StoredField blank = StoredField.blank(table.table());
        blank.isPrimary = place == 0;
        return planner.plan(Caller.current(), table, blank, Optional.empty(), body)
                .map(plan -> StoredField.planned(table.table(), plan))
                .invoke(field -> field.position = place)
                .call(field -> field.persist());
    }

    private Uni<UserTable> moveOut(TableId id, Scope parent) {
        return UserTable.<UserTable>findById(id.value())
                .onItem()
                .ifNull()
                .failWith(ImportedTableResource::ended)
                .call(table -> {
                    long draft = table.applicationId;
                    return drafts.hold(draft, ImportedTableResource::ended)
                            .chain(() -> UserTable.nextPosition(database, parent.databaseId()))
                            .invoke(position -> table.position = position)
                            .invoke(() -> table.applicationId = parent.databaseId())
                            .chain(() -> table.flush())
                            .chain(() ->
                                    database.execute(Sql.of("delete from catalog.application where id = ?", draft)));
                });
    }

    private static RowhouseException ended() {
        return ErrorCode.ERROR_JOB_NOT_CANCELLABLE.because("This run of the import has ended.");
    }
}
