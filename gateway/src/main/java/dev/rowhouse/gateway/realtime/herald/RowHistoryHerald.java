package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.broadcast.PendingSend;
import dev.rowhouse.gateway.realtime.broadcast.Renderers;
import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.model.change.LoggedRows;
import dev.rowhouse.platform.service.Service;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sends a row's page the entry that each edit adds to its history. */
@Singleton
final class RowHistoryHerald implements Herald {
    private final Readers readers;
    private final Renderers lookups;

    RowHistoryHerald(Readers readers, Renderers lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return Set.of(LoggedRows.UPDATED);
    }

    @Override
    public Uni<List<PendingSend>> announce(TailedEvent change, ClientRegistry audience) {
        Map<Topic, List<Subscription>> byRow = audience.pagesOf(change.tableId()).stream()
                .filter(page -> page.topic() instanceof Topic.OfRow row && page.awaits(change) && touches(change, row))
                .collect(groupingBy(Subscription::topic));
        return PendingSend.forEach(
                byRow.entrySet(),
                row -> readers.ofPages(row.getValue())
                        .chain(groups -> PendingSend.forEach(
                                groups, group -> entry(change, (Topic.OfRow) row.getKey(), group))));
    }

    private Uni<List<PendingSend>> entry(TailedEvent change, Topic.OfRow row, Group<Subscription> group) {
        String path = "database/rows/table/" + row.tableId() + "/" + row.rowId() + "/history/?event_id=" + change.id();
        return lookups.get(group, Service.ACTIONS, path)
                .map(page -> page.stream()
                        .flatMap(found -> found.path("results").valueStream())
                        .map(entry -> OutgoingMessage.of("row_history_updated")
                                .<ObjectNode>setAll(row.parameters())
                                .<JsonNode>set("row_history_entry", entry))
                        .map(message -> PendingSend.toPages(group.members(), message))
                        .toList());
    }

    /** Of a change that is too large to read here, the history itself has to say. */
    private static boolean touches(TailedEvent change, Topic.OfRow row) {
        return !change.fits()
                || change.details()
                        .path("cells")
                        .valueStream()
                        .anyMatch(cell -> cell.path("row_id").asLong() == row.rowId());
    }
}
