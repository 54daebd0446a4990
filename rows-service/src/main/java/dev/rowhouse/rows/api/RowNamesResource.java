package dev.rowhouse.rows.api;

import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.field.CommaList;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.web.QueryParameters;
import dev.rowhouse.rows.read.RowReads;
import io.smallrye.mutiny.Uni;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** {@code ?table__4=1,2} gives the primary values of those rows, by table and row id. */
@Singleton
@Path("/api/database/rows/names")
@Tag(name = "Rows")
public final class RowNamesResource {
    private static final String PREFIX = "table__";

    private final RowReads reads;

    RowNamesResource(RowReads reads) {
        this.reads = reads;
    }

    @GET
    public Uni<Map<Long, Map<Long, String>>> listRowNames(HttpServerRequest request) {
        Caller caller = Caller.current();
        Map<Long, Map<Long, String>> names = new LinkedHashMap<>();
        return Async.forEach(
                        parse(request.params()).entrySet(),
                        asked -> reads.names(caller, new TableId(asked.getKey()), asked.getValue())
                                .invoke(found -> names.put(asked.getKey(), found)))
                .replaceWith(names);
    }

    private static Map<Long, List<Long>> parse(MultiMap parameters) {
        Map<Long, List<Long>> rowsByTable = new LinkedHashMap<>();
        parameters.forEach((name, value) -> {
            if (name.startsWith(PREFIX)) {
                List<Long> rows = rowsByTable.computeIfAbsent(
                        id(name, name.substring(PREFIX.length())), table -> new ArrayList<>());
                CommaList.split(value).forEach(row -> rows.add(id(name, row)));
            }
        });
        if (rowsByTable.size() > Limits.TABLES_PER_REQUEST
                || rowsByTable.values().stream().mapToInt(List::size).sum() > Limits.ROWS_PER_REQUEST) {
            throw ErrorCode.ERROR_QUERY_PARAMETER_VALIDATION.because("Ask for " + Limits.ROWS_PER_REQUEST + " rows, of "
                    + Limits.TABLES_PER_REQUEST + " tables, at most.");
        }
        return rowsByTable;
    }

    private static long id(String parameter, String text) {
        return QueryParameters.id(parameter, text)
                .orElseThrow(() -> QueryParameters.invalid(parameter, InvalidValueException.required()));
    }
}
