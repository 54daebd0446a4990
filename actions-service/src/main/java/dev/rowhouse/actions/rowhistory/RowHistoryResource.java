package dev.rowhouse.actions.rowhistory;

import static java.util.Objects.requireNonNullElse;

import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.web.Page;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.platform.web.QueryParameters;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/rows/table")
@Tag(name = "History")
public final class RowHistoryResource {

    private static final String DEFAULT_LIMIT = "200";

    private final RowHistory history;

    RowHistoryResource(RowHistory history) {
        this.history = history;
    }

    @GET
    @Path("{tableId}/{rowId}/history")
    public Uni<Page<RowHistoryEntry>> listRowHistory(
            @RestPath long tableId,
            @RestPath long rowId,
            @RestQuery @Nullable String limit,
            @RestQuery @Nullable String offset,
            HttpServerRequest request) {
        int size = Paging.size("limit", requireNonNullElse(limit, DEFAULT_LIMIT));
        long from =
                QueryParameters.integer("offset", offset, 0, Integer.MAX_VALUE).orElse(0L);

        return history.read(Caller.current(), new TableId(tableId), rowId, Sql.TRUE, from, size)
                .map(slice -> page(slice, from, size, request));
    }

    private static Page<RowHistoryEntry> page(RowHistory.Slice slice, long from, int size, HttpServerRequest request) {
        long end = from + slice.entries().size();
        return new Page<>(
                slice.count(),
                end < slice.count() ? linkTo(request, end, size) : null,
                from > 0 ? linkTo(request, from - size, size) : null,
                slice.entries());
    }

    private static String linkTo(HttpServerRequest request, long offset, int size) {
        List<String> start = offset > 0 ? List.of(Long.toString(offset)) : List.of();
        return Paging.link(request, Map.of("limit", List.of(Integer.toString(size)), "offset", start));
    }
}
