package dev.rowhouse.rows.change;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.field.RowVisibility;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.event.EventRenderer;
import dev.rowhouse.platform.event.RenderRequest;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.event.RowEvent;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.Recording;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Renders a row event for all its readers, once for each group that sees the same. */
@Singleton
record RowMessages(TableAccess tables, EventStates states) implements EventRenderer {
    @Override
    public void register(Registry registry) {
        registry.add(RowEvent.Type.class, this::render);
    }

    private Uni<List<Rendering>> render(RowEvent.Type type, RenderRequest request) {
        TableId table = request.scope().table();
        Function<Reader, Uni<List<ObjectNode>>> messages = messagesOf(type, request);
        Map<Operation, Set<Actor>> readers = request.readers().stream()
                .filter(actor -> isAt(actor.visit(), table))
                .collect(groupingBy(RowMessages::operationOf, toSet()));
        return Async.mapEach(
                        readers.entrySet(),
                        kind -> tables.audiences(Caller.current(), kind.getValue(), kind.getKey(), table))
                .map(kinds -> kinds.stream().flatMap(Collection::stream).toList())
                .chain(groups -> Async.mapEach(groups, group -> render(request, group, messages)));
    }

    /** Should the group's first member be restricted at this very moment, the others get less than they might. */
    private Uni<Rendering> render(
            RenderRequest request, List<Actor> group, Function<Reader, Uni<List<ObjectNode>>> messages) {
        if (group.isEmpty()) {
            return Async.item(new Rendering(group, List.of()));
        }
        Actor first = group.get(0);
        FieldNaming naming = request.byName() ? FieldNaming.BY_NAME : FieldNaming.BY_ID;
        return tables.optimistically(
                        Caller.of(first),
                        operationOf(first),
                        request.scope().table(),
                        Optional.ofNullable(first.visit()).map(Visit::viewId),
                        table -> messages.apply(Reader.of(table, first.visit(), naming)))
                .map(made -> new Rendering(group, made))
                .onFailure(RowMessages::hasLostAccess)
                .recoverWithUni(() -> render(request, group.subList(1, group.size()), messages));
    }

    private Function<Reader, Uni<List<ObjectNode>>> messagesOf(RowEvent.Type type, RenderRequest request) {
        long table = request.scope().tableId();
        if (request.purpose() == RenderRequest.Purpose.TEST_CALL) {
            return reader -> states.sample(reader).map(made -> made.messages(table, null));
        }
        RowEvent event = request.event().detailsAs(RowEvent.class);
        Recording recording = Json.MAPPER.convertValue(request.event().rows(), Recording.class);
        return reader -> states.of(reader, type, event, recording)
                .map(found -> request.forSockets() ? found.forSockets() : found)
                .map(found -> reader.view().isPresent()
                        ? found.messages(0, null)
                        : found.messages(table, seesEveryRow(reader) ? event.beforeRowId() : null));
    }

    /** Otherwise the row that new ones went in front of may be one that the reader does not see. */
    private static boolean seesEveryRow(Reader reader) {
        return reader.table().model().restriction().rows().equals(RowVisibility.Fixed.ALL);
    }

    /** A form shows no rows. */
    private static boolean isAt(@Nullable Visit visit, TableId table) {
        return visit == null || (visit.table().equals(table) && !visit.form());
    }

    private static Operation operationOf(Actor actor) {
        return actor.visit() == null ? Operation.LIST_ROWS : Operation.READ_SHARED_VIEW;
    }

    private static boolean hasLostAccess(Throwable failure) {
        return failure instanceof RowhouseException error
                && (error.code().status() == 401
                        || error.code() == ErrorCode.ERROR_USER_NOT_IN_GROUP
                        || error.code() == ErrorCode.ERROR_VIEW_DOES_NOT_EXIST);
    }
}
