package dev.rowhouse.schema.description;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.description.AdmittedTable;
import dev.rowhouse.schema.application.ApplicationJson;
import dev.rowhouse.schema.application.ApplicationResource;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.field.FieldJson;
import dev.rowhouse.schema.field.FieldResource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** Tells other services about tables, fields and databases what the API would tell the user for whom they act. */
@Singleton
@Path("/internal/descriptions")
public final class DescriptionResource {
    private final Database database;
    private final Catalog catalog;
    private final FieldResource fields;
    private final ApplicationResource applications;

    DescriptionResource(Database database, Catalog catalog, FieldResource fields, ApplicationResource applications) {
        this.database = database;
        this.catalog = catalog;
        this.fields = fields;
        this.applications = applications;
    }

    @POST
    @Path("table")
    public Uni<AdmittedTable> admitToTable(AdmittedTable.Request request) {
        Sql live = Sql.of(
                "select id from catalog.field where table_id = ? and state = 'LIVE' and not suspended order by not is_primary, id",
                request.tableId().value());
        return catalog.table(Caller.current(), request.operation(), request.tableId())
                .chain(place -> database.list(live, row -> row.getLong(0))
                        .map(ids -> ids.stream()
                                .filter(id -> place.sees(new FieldId(id)))
                                .toList())
                        .map(ids -> new AdmittedTable(place.scope(), place.visibility(), ids)));
    }

    @GET
    @Path("field/{fieldId}")
    public Uni<FieldJson> describeField(@RestPath long fieldId) {
        return fields.getField(fieldId);
    }

    @GET
    @Path("applications/{workspaceId}")
    public Uni<List<ApplicationJson>> describeDatabases(@RestPath long workspaceId) {
        return applications.listApplications(workspaceId);
    }
}
