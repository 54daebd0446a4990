package dev.rowhouse.schema.drift;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.permission.Visibility;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.catalog.FieldAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** For {@code admin check}: the missing and changed columns of all live tables, some tables at a time. */
@Singleton
@Path("/internal/operator/drift")
public final class DriftSurveyResource {
    private static final int TABLES_PER_CALL = 200;

    private final Database database;
    private final FieldAccess access;
    private final DriftFinder drift;

    DriftSurveyResource(Database database, FieldAccess access, DriftFinder drift) {
        this.database = database;
        this.access = access;
        this.drift = drift;
    }

    /** @param lastTableId 0 once no table is left */
    public record Survey(long lastTableId, List<String> problems) {}

    @GET
    @Path("after/{tableId}")
    public Uni<Survey> survey(@RestPath long tableId) {
        Sql next = Sql.of("""
                select workspace_id, a.id, t.id from catalog.user_table t join catalog.application a on a.id = application_id
                where t.id > ? and t.state = 'LIVE' and a.state = 'LIVE' and to_regclass('data.table_' || t.id) is not null
                order by t.id limit ?""", tableId, Sql.literal(TABLES_PER_CALL));
        return database.list(next, row -> new Scope(row.getLong(0), row.getLong(1), row.getLong(2), 0))
                .chain(tables -> Async.mapEach(tables, this::problemsOf)
                        .map(found -> new Survey(
                                tables.isEmpty()
                                        ? 0
                                        : tables.get(tables.size() - 1).tableId(),
                                found.stream().flatMap(List::stream).toList())));
    }

    /** A column that belongs to no field harms nothing. A table that has just been deleted is passed over. */
    private Uni<List<String>> problemsOf(Scope table) {
        Catalog.Place place = new Catalog.Place(table, "", Visibility.EVERYTHING);
        return access.inspect(place, () -> drift.of(place))
                .map(found -> found.repairs().stream()
                        .map(repair ->
                                "Table " + table.tableId() + ", column " + repair.column() + ": " + repair.detail())
                        .toList())
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code() == ErrorCode.ERROR_TABLE_DOES_NOT_EXIST)
                .recoverWithItem(List.of());
    }
}
