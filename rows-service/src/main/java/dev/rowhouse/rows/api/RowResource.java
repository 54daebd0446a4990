package dev.rowhouse.rows.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.web.Paging;
import dev.rowhouse.platform.web.QueryParameters;
import dev.rowhouse.rows.action.CreateActionType;
import dev.rowhouse.rows.action.DeleteActionType;
import dev.rowhouse.rows.action.MoveActionType;
import dev.rowhouse.rows.action.UpdateActionType;
import dev.rowhouse.rows.read.FieldSelection;
import dev.rowhouse.rows.read.LinkJoin;
import dev.rowhouse.rows.read.RowReads;
import dev.rowhouse.rows.table.FoundRows;
import dev.rowhouse.rows.write.ConditionalWrites;
import dev.rowhouse.rows.write.IfMatch;
import dev.rowhouse.rows.write.SentRows;
import dev.rowhouse.rows.write.TableRows;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/rows/table/{tableId}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Rows")
public final class RowResource {
    private final RowReads reads;
    private final CreateActionType.One create;
    private final CreateActionType.Batch createBatch;
    private final UpdateActionType update;
    private final ConditionalWrites conditionally;
    private final MoveActionType move;
    private final DeleteActionType.One delete;
    private final DeleteActionType.Batch deleteBatch;

    RowResource(
            RowReads reads,
            CreateActionType.One create,
            CreateActionType.Batch createBatch,
            UpdateActionType update,
            ConditionalWrites conditionally,
            MoveActionType move,
            DeleteActionType.One delete,
            DeleteActionType.Batch deleteBatch) {
        this.reads = reads;
        this.create = create;
        this.createBatch = createBatch;
        this.update = update;
        this.conditionally = conditionally;
        this.move = move;
        this.delete = delete;
        this.deleteBatch = deleteBatch;
    }

    public record RowItems(
            @NotNull @Size(min = 1, max = Limits.ROWS_PER_REQUEST)
            List<JsonNode> items) {}

    public record RowIdItems(
            @NotNull @Size(min = 1, max = Limits.ROWS_PER_REQUEST)
            List<@NotNull Long> items) {}

    @GET
    @APIResponseSchema(RowSchemas.RowPage.class)
    public Uni<byte[]> listRows(
            @RestPath long tableId,
            @RestQuery @Nullable String page,
            @RestQuery @Nullable String size,
            @RestQuery @Nullable String include,
            @RestQuery @Nullable String exclude,
            HttpServerRequest request) {
        return reads.list(
                Caller.current(),
                new TableId(tableId),
                new FieldSelection(naming(request), include, exclude),
                request.params(),
                new Paging(page, size, request));
    }

    @POST
    @APIResponseSchema(value = RowSchemas.OneRow.class, responseCode = "200")
    public Uni<byte[]> createRow(
            @RestPath long tableId, @RestQuery @Nullable String before, ObjectNode body, HttpServerRequest request) {
        return create.perform(
                        Caller.current(),
                        new TableId(tableId),
                        SentRows.one(body, naming(request)),
                        QueryParameters.id("before", before))
                .map(row -> oneRow(row, request));
    }

    @GET
    @Path("{rowId}")
    @APIResponseSchema(RowSchemas.OneRow.class)
    public Uni<byte[]> getRow(@RestPath long tableId, @RestPath long rowId, HttpServerRequest request) {
        return reads.get(
                        Caller.current(),
                        new TableId(tableId),
                        rowId,
                        new FieldSelection(naming(request), null, null),
                        LinkJoin.parse(request.params(), naming(request)))
                .map(row -> oneRow(row, request));
    }

    @PATCH
    @Path("{rowId}")
    @APIResponseSchema(RowSchemas.OneRow.class)
    public Uni<byte[]> updateRow(
            @RestPath long tableId, @RestPath long rowId, ObjectNode body, HttpServerRequest request) {
        TableId table = new TableId(tableId);
        SentRows sent = SentRows.one(body, naming(request));
        return ifMatch(
                        request,
                        Operation.UPDATE_ROW,
                        table,
                        rowId,
                        () -> update.perform(Caller.current(), table, List.of(rowId), sent))
                .map(row -> oneRow(row, request));
    }

    @PATCH
    @Path("{rowId}/move")
    @APIResponseSchema(RowSchemas.OneRow.class)
    public Uni<byte[]> moveRow(
            @RestPath long tableId,
            @RestPath long rowId,
            @RestQuery("before_id") @Nullable String before,
            HttpServerRequest request) {
        TableId table = new TableId(tableId);
        Optional<Long> next = QueryParameters.id("before_id", before);
        return ifMatch(
                        request,
                        Operation.MOVE_ROW,
                        table,
                        rowId,
                        () -> move.perform(Caller.current(), table, rowId, next, naming(request)))
                .map(row -> oneRow(row, request));
    }

    @DELETE
    @Path("{rowId}")
    public Uni<Void> deleteRow(@RestPath long tableId, @RestPath long rowId, HttpServerRequest request) {
        TableRows row = new TableRows(new TableId(tableId), List.of(rowId));
        return ifMatch(
                request, Operation.DELETE_ROW, row.tableId(), rowId, () -> delete.perform(Caller.current(), row));
    }

    @POST
    @Path("batch")
    @APIResponseSchema(value = RowSchemas.RowBatch.class, responseCode = "200")
    public Uni<byte[]> createRows(
            @RestPath long tableId, @RestQuery @Nullable String before, RowItems body, HttpServerRequest request) {
        return createBatch
                .perform(
                        Caller.current(),
                        new TableId(tableId),
                        SentRows.batch(body.items(), naming(request)),
                        QueryParameters.id("before", before))
                .map(FoundRows::asBatch);
    }

    @PATCH
    @Path("batch")
    @APIResponseSchema(RowSchemas.RowBatch.class)
    public Uni<byte[]> updateRows(@RestPath long tableId, RowItems body, HttpServerRequest request) {
        SentRows rows = SentRows.batch(body.items(), naming(request));
        return update.perform(Caller.current(), new TableId(tableId), rows.ids(), rows)
                .map(FoundRows::asBatch);
    }

    @POST
    @Path("batch-delete")
    public Uni<Void> deleteRows(@RestPath long tableId, RowIdItems body) {
        SentRows.checkUnique(body.items());
        return deleteBatch.perform(Caller.current(), new TableRows(new TableId(tableId), body.items()));
    }

    private <T> Uni<T> ifMatch(
            HttpServerRequest request, Operation operation, TableId table, long rowId, Supplier<Uni<T>> write) {
        IfMatch expected = IfMatch.parse(request.getHeader(HttpHeaders.IF_MATCH));
        return conditionally.run(Caller.current(), operation, table, rowId, expected, write);
    }

    static byte[] oneRow(FoundRows row, HttpServerRequest request) {
        // The tag is a digest of the whole row, against which guesses could be tried.
        if (!row.shape().isEdited()) {
            request.response().putHeader(HttpHeaders.ETAG, row.entityTag());
        }
        return row.asRow();
    }

    /** Read from the request itself, where a parameter without a value can be told from none. */
    static FieldNaming naming(HttpServerRequest request) {
        return QueryParameters.flag(request.getParam(RowsDocument.USER_FIELD_NAMES))
                ? FieldNaming.BY_NAME
                : FieldNaming.BY_ID;
    }
}
