package dev.rowhouse.gateway.realtime.herald;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.rowhouse.gateway.realtime.client.Audience;
import dev.rowhouse.gateway.realtime.client.Message;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.client.Topic;
import dev.rowhouse.gateway.realtime.log.Change;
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
    private final Lookups lookups;

    RowHistoryHerald(Readers readers, Lookups lookups) {
        this.readers = readers;
        this.lookups = lookups;
    }

    @Override
    public Set<String> eventTypes() {
        return Set.of(LoggedRows.UPDATED);
    }

    @Override
    public Uni<List<Delivery>> announce(Change change, Audience audience) {
        Map<Topic, List<Subscription>> byRow = audience.pagesOf(change.tableId()).stream()
                .filter(page -> page.topic() instanceof Topic.OfRow row && page.awaits(change) && touches(change, row))
                .collect(groupingBy(Subscription::topic));
        return Delivery.forEach(
                byRow.entrySet(),
                row -> readers.ofPages(row.getValue())
                        .chain(groups ->
                                Delivery.forEach(groups, group -> entry(change, (Topic.OfRow) row.getKey(), group))));
    }

    private Uni<List<Delivery>> entry(Change change, Topic.OfRow row, Group<Subscription> group) {
        String path = "database/rows/table/" + row.tableId() + "/" + row.rowId() + "/history/?event_id=" + change.id();
        return lookups.get(group, Service.ACTIONS, path)
                .map(page -> page.stream()
                        .flatMap(found -> found.path("results").valueStream())
                        .map(entry -> Message.of("row_history_updated")
                                .<ObjectNode>setAll(row.parameters())
                                .<JsonNode>set("row_history_entry", entry))
                        .map(message -> Delivery.toPages(group.members(), message))
                        .toList());
    }

    /** Of a change that is too large to read here, the history itself has to say. */
    private static boolean touches(Change change, Topic.OfRow row) {
        return !change.fits()
                || change.details()
                        .path("cells")
                        .valueStream()
                        .anyMatch(cell -> cell.path("row_id").asLong() == row.rowId());
    }
}
