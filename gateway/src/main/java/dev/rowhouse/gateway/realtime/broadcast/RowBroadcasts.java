package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.herald.Herald;
import dev.rowhouse.gateway.realtime.herald.Readers;
import dev.rowhouse.gateway.realtime.herald.Reloads;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.model.change.RowStates;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Actor;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Row messages, for table pages and shared views. rows-service renders each once for all who see the same. */
@Singleton
final class RowBroadcasts implements Herald {
    private static final String BEFORE = "before_row_id";

    private final ServiceClient services;
    private final Readers readers;
    private final Reloads reloads;

    RowBroadcasts(ServiceClient services, Readers readers, Reloads reloads) {
        this.services = services;
        this.readers = readers;
        this.reloads = reloads;
    }

    @Override
    public Set<String> eventTypes() {
        return LoggedRows.TYPES;
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        List<Long> tables = Stream.concat(Stream.of(change.tableId()), change.linkedTables().stream())
                .distinct()
                .toList();
        return PendingSend.forEach(tables, table -> announce(change, table, audience));
    }

    private Uni<List<PendingSend>> announce(TailedEvent change, long table, ClientRegistry audience) {
        List<Subscription> pages = audience.showingRows(change, table);
        if (pages.isEmpty()) {
            return PendingSend.none();
        }
        if (!change.fits()) {
            // Too large to pass on.
            return reloads.of(table, pages, pages.get(0).scope());
        }
        Map<Actor, List<Subscription>> byReader = pages.stream().collect(groupingBy(Subscription::reader));
        List<Actor> asked = List.copyOf(byReader.keySet());
        return render(change, table, asked)
                .chain(groups -> PendingSend.forEach(
                        groups,
                        states -> deliver(
                                change,
                                states,
                                states.readers().stream()
                                        .flatMap(place -> requireNonNull(byReader.get(asked.get(place))).stream())
                                        .toList())));
    }

    private Uni<List<RowStates>> render(TailedEvent change, long table, List<Actor> asked) {
        LoggedRows.Request<Actor> request = new LoggedRows.Request<>(
                new TableId(table), new LoggedRows(change.type(), change.details(), change.rows()), asked, false);
        return services.ask(Caller.of(Actor.nobody()), Service.ROWS, LoggedRows.RENDER_PATH, request, RowStates[].class)
                .map(List::of)
                // The table has gone to the trash since, and a message of its own says so.
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code().status() == 404)
                .recoverWithItem(List.of());
    }

    private Uni<List<PendingSend>> deliver(TailedEvent change, RowStates states, List<Subscription> pages) {
        if (pages.isEmpty()) {
            return PendingSend.none();
        }
        Scope table = pages.get(0).scope();
        if (pages.get(0).view() != null) {
            return reloads.stillOpen(table.tableId(), pages).map(open -> messages(states, open, 0, NullNode.instance));
        }
        if (!change.details().hasNonNull(BEFORE)) {
            return Async.item(messages(states, pages, table.tableId(), NullNode.instance));
        }
        // The row that these went in front of may be one that some readers do not see.
        return readers.ofPages(pages)
                .chain(groups -> PendingSend.forEach(
                        groups,
                        group -> Async.item(messages(
                                states,
                                group.members(),
                                table.tableId(),
                                group.visibility().seesEveryRow(table)
                                        ? change.details().get(BEFORE)
                                        : NullNode.instance))));
    }

    private static List<PendingSend> messages(
            RowStates states, List<Subscription> pages, long table, JsonNode beforeRow) {
        List<JsonNode> messages = new ArrayList<>();
        if (!states.deleted().isEmpty()) {
            messages.add(about("rows_deleted", table, states.deleted())
                    .putPOJO(
                            "row_ids",
                            states.deleted().stream().map(row -> row.get("id")).toList()));
        }
        if (!states.created().isEmpty()) {
            messages.add(about("rows_created", table, states.created())
                    .putPOJO("metadata", Map.of())
                    .set(BEFORE, beforeRow));
        }
        if (!states.updated().isEmpty()) {
            messages.add(about("rows_updated", table, states.updated())
                    .putPOJO("rows_before_update", states.before().isEmpty() ? states.updated() : states.before())
                    .putPOJO("metadata", Map.of())
                    .putPOJO("updated_field_ids", states.updatedFieldIds()));
        }
        return messages.stream()
                .map(message -> PendingSend.toPages(pages, message))
                .toList();
    }

    private static ObjectNode about(String type, long table, List<JsonNode> rows) {
        return OutgoingMessage.of(type).put("table_id", table).putPOJO("rows", rows);
    }
}
