package dev.rowhouse.schema.table;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.model.Limits;
import dev.rowhouse.model.table.TableId;
import dev.rowhouse.platform.caller.Caller;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Singleton
@Path("/api/database/tables")
@Tag(name = "Tables")
public final class TableResource {
    private final Tables tables;

    TableResource(Tables tables) {
        this.tables = tables;
    }

    public record NewTable(
            @NotBlank @Size(max = Limits.NAME_LENGTH) String name,
            @Size(min = 1) @Nullable List<@NotNull List<JsonNode>> data,
            boolean firstRowHeader) {
        InitialContent content() {
            return data == null ? InitialContent.blank() : InitialContent.of(data, firstRowHeader);
        }
    }

    public record TableUpdate(
            @Size(min = 1, max = Limits.NAME_LENGTH) @Nullable
            String name) {}

    public record TableOrder(@NotNull List<@NotNull Long> tableIds) {}

    @GET
    @Path("database/{databaseId}")
    public Uni<List<TableJson>> listTables(@RestPath long databaseId) {
        return tables.list(Caller.current(), databaseId)
                .map(all -> all.stream().map(TableJson::of).toList());
    }

    @POST
    @Path("database/{databaseId}")
    public Uni<TableJson> createTable(@RestPath long databaseId, NewTable request) {
        return tables.create(Caller.current(), databaseId, request.name(), request::content)
                .map(TableJson::of);
    }

    @POST
    @Path("database/{databaseId}/order")
    public Uni<Void> orderTables(@RestPath long databaseId, TableOrder request) {
        return tables.reorder(Caller.current(), databaseId, request.tableIds());
    }

    @GET
    @Path("{tableId}")
    public Uni<TableJson> getTable(@RestPath long tableId) {
        return tables.get(Caller.current(), new TableId(tableId)).map(TableJson::of);
    }

    @PATCH
    @Path("{tableId}")
    public Uni<TableJson> updateTable(@RestPath long tableId, TableUpdate request) {
        return tables.rename(Caller.current(), new TableId(tableId), request.name())
                .map(TableJson::of);
    }

    @DELETE
    @Path("{tableId}")
    public Uni<Void> deleteTable(@RestPath long tableId) {
        return tables.trash(Caller.current(), new TableId(tableId));
    }
}
