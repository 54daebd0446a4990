package dev.rowhouse.actions.rowhistory;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.ReaderGroups;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.web.Errors;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Sends a row's page the entry that an edit added to its history. */
@Singleton
record RowHistoryMessages(ReaderGroups groups, RowHistory history) implements EventRenderer {
    @Override
    public void register(Registry registry) {
        registry.add(
                RowEvent.Type.class,
                (type, request) -> groups.render(
                        request, Operation.LISTEN_TO_TABLE, (reader, grant) -> messages(request, reader)));
    }

    private Uni<List<ObjectNode>> messages(RenderRequest request, Caller reader) {
        TableId table = request.scope().table();
        return history.read(
                        reader,
                        table,
                        request.rowId(),
                        Sql.of("event_id = ?", request.event().id()),
                        0,
                        1)
                .map(slice -> slice.entries().stream()
                        .map(entry -> Rendering.message("row_history_updated")
                                .put("table_id", table.value())
                                .put("row_id", request.rowId())
                                .putPOJO("row_history_entry", entry))
                        .toList())
                // The reader stands for a group. If they have lost access this very moment, it must be formed again.
                .onFailure(RowHistoryMessages::hasLeft)
                .transform(failure -> Service.ACTIONS.unavailable())
                .onFailure(Errors::isRefusal)
                .recoverWithItem(List.of());
    }

    private static boolean hasLeft(Throwable failure) {
        return failure instanceof RowhouseException error
                && (error.code() == ErrorCode.ERROR_INVALID_ACCESS_TOKEN
                        || error.code() == ErrorCode.ERROR_USER_NOT_IN_GROUP);
    }
}
