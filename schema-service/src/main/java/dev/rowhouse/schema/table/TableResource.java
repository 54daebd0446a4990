package dev.rowhouse.schema.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.error.InvalidValueException;
import dev.rowhouse.model.error.Problems;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldOrder;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/tables")
@Tag(name = "Tables")
public final class TableResource {
    private final Tables tables;

    private final CreateTableActionType create;
    private final UpdateTableActionType update;
    private final OrderTablesActionType reorder;
    private final DeleteTableActionType delete;

    TableResource(
            Tables tables,
            CreateTableActionType create,
            UpdateTableActionType update,
            OrderTablesActionType reorder,
            DeleteTableActionType delete) {
        this.tables = tables;
        this.create = create;
        this.update = update;
        this.reorder = reorder;
        this.delete = delete;
    }

    public record NewTable(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
            @Size(min = 1) @Nullable List<@NotNull List<JsonNode>> data,
            boolean firstRowHeader,
            @Nullable Long baseTableId) {
        InitialContent content() {
            return data == null ? InitialContent.blank() : InitialContent.of(data, firstRowHeader);
        }
    }

    public record TableUpdate(
            @Size(min = 1, max = Limits.NAME_LENGTH) @Nullable
            String name,

            @Size(max = Limits.FIELDS_PER_ORDER) @Nullable List<TableJson.@NotNull @Valid SortStep> defaultOrder) {}

    public record TableOrder(@NotNull List<@NotNull Long> tableIds) {}

    @GET
    @Path("database/{databaseId}")
    public Uni<List<TableJson>> listTables(@RestPath long databaseId) {
        return tables.list(Caller.current(), databaseId);
    }

    @POST
    @Path("database/{databaseId}")
    public Uni<TableJson> createTable(@RestPath long databaseId, NewTable request) {
        if (request.baseTableId() == null) {
            return create.withContent(Caller.current(), databaseId, request.name(), request::content)
                    .map(TableJson::of);
        }
        if (request.data() != null) {
            throw Problems.at(
                    "data",
                    new InvalidValueException("A table starts from data or from base_table_id, not from both."));
        }
        return create.like(Caller.current(), databaseId, request.name(), new TableId(request.baseTableId()))
                .map(TableJson::of);
    }

    @POST
    @Path("database/{databaseId}/order")
    public Uni<Void> orderTables(@RestPath long databaseId, TableOrder request) {
        return reorder.perform(Caller.current(), databaseId, request.tableIds());
    }

    @GET
    @Path("{tableId}")
    public Uni<TableJson> getTable(@RestPath long tableId) {
        return tables.get(Caller.current(), new TableId(tableId));
    }

    @PATCH
    @Path("{tableId}")
    public Uni<TableJson> updateTable(@RestPath long tableId, TableUpdate request) {
        Optional<List<FieldOrder>> order = Optional.ofNullable(request.defaultOrder())
                .map(steps -> steps.stream().map(TableJson.SortStep::toModel).toList());
        return update.perform(Caller.current(), new TableId(tableId), Optional.ofNullable(request.name()), order);
    }

    @DELETE
    @Path("{tableId}")
    public Uni<Void> deleteTable(@RestPath long tableId) {
        return delete.perform(Caller.current(), tableId);
    }
}
