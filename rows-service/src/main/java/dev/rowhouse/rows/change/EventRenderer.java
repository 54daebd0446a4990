package dev.rowhouse.rows.change;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.change.RowStates;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.table.FieldNaming;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.caller.Visit;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.Recording;
import dev.rowhouse.rows.table.TableAccess;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Renders a row event for all its readers, once for each group that sees the same. */
@Singleton
final class EventRenderer {
    private final TableAccess tables;
    private final EventStates states;

    EventRenderer(TableAccess tables, EventStates states) {
        this.tables = tables;
        this.states = states;
    }

    Uni<List<RowStates>> render(Caller caller, LoggedRows.Request<Actor> request) {
        if (!request.event().rows().isObject()) {
            // An event from before an upgrade. It had no readers when it was written.
            return Async.item(List.of());
        }
        Rendering rendering =
                new Rendering(request, Json.MAPPER.convertValue(request.event().rows(), Recording.class));
        if (request.readers() == null) {
            return tables.forService(caller, request.tableId(), table -> render(rendering, table, null, List.of()))
                    .map(List::of);
        }
        Map<Operation, Set<Actor>> readers = request.readers().stream()
                .filter(actor -> isAt(actor.visit(), request.tableId()))
                .collect(groupingBy(EventRenderer::operationOf, toSet()));
        List<RowStates> rendered = new ArrayList<>();
        return Async.inTurn(
                        readers.entrySet(),
                        kind -> tables.audiences(caller, kind.getValue(), kind.getKey(), request.tableId())
                                .chain(audiences -> Async.inTurn(
                                        audiences,
                                        audience -> render(rendering, audience)
                                                .invoke(found -> found.ifPresent(rendered::add)))))
                .replaceWith(rendered);
    }

    /** Should the group's first member be restricted at this very moment, the others get less than they might. */
    private Uni<Optional<RowStates>> render(Rendering rendering, List<Actor> audience) {
        Actor first = audience.get(0);
        return tables.optimistically(
                        new Caller(first, null, null),
                        operationOf(first),
                        rendering.request().tableId(),
                        Optional.ofNullable(first.visit()).map(Visit::viewId),
                        table -> render(rendering, table, first.visit(), rendering.placesOf(audience)))
                .map(Optional::of)
                .onFailure(EventRenderer::hasLostAccess)
                .recoverWithUni(() -> audience.size() == 1
                        ? Async.item(Optional.empty())
                        : render(rendering, audience.subList(1, audience.size())));
    }

    private Uni<RowStates> render(Rendering rendering, OpenTable table, @Nullable Visit visit, List<Integer> places) {
        Reader reader = Reader.of(table, visit, rendering.request().byName() ? FieldNaming.BY_NAME : FieldNaming.BY_ID);
        LoggedRows event = rendering.request().event();
        if (event.details().has(LoggedRows.SAMPLE)) {
            long user = requireNonNull(rendering.request().readers()).get(0).userId();
            return states.render(reader, places, event, SampleRow.fill(rendering.recording(), reader.fields(), user))
                    .invoke(shown -> SampleRow.addLinks(shown, reader));
        }
        return states.render(reader, places, event, rendering.recording());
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

    private record Rendering(LoggedRows.Request<Actor> request, Recording recording) {
        List<Integer> placesOf(List<Actor> audience) {
            List<Actor> readers = requireNonNull(request.readers());
            Set<Actor> members = Set.copyOf(audience);
            return IntStream.range(0, readers.size())
                    .filter(place -> members.contains(readers.get(place)))
                    .boxed()
                    .toList();
        }
    }
}
