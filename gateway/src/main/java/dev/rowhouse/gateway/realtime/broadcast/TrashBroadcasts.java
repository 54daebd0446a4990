package dev.rowhouse.gateway.realtime.broadcast;

import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.OutgoingMessage;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.herald.Group;
import dev.rowhouse.gateway.realtime.herald.Readers;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells those who follow a workspace's trash that it has changed: once for each reading of the log, however busy. */
@Singleton
public final class TrashBroadcasts {
    private final EventTail log;
    private final Readers readers;

    TrashBroadcasts(EventTail log, Readers readers) {
        this.log = log;
        this.readers = readers;
    }

    public Uni<Void> announce(PgSnapshot from, PgSnapshot to, ClientRegistry audience) {
        Map<Long, List<Subscription>> pages = audience.trashPages().stream()
                .collect(Collectors.groupingBy(page -> page.scope().workspaceId()));
        if (pages.isEmpty()) {
            return Async.done();
        }
        return log.trashChanges(from, to, pages.keySet())
                .map(places -> places.stream().collect(Collectors.groupingBy(Scope::workspaceId)))
                .chain(changed -> Async.inTurn(
                        changed.entrySet(),
                        one -> tell(one.getKey(), one.getValue(), pages.getOrDefault(one.getKey(), List.of()))));
    }

    private Uni<?> tell(long workspaceId, List<Scope> places, List<Subscription> pages) {
        return readers.ofPages(pages)
                .map(groups -> groups.stream()
                        .filter(group -> places.stream().anyMatch(group.visibility()::sees))
                        .toList())
                .invoke(groups -> PendingSend.toPages(
                                Group.membersOf(groups),
                                OutgoingMessage.of("trash_updated").put("workspace_id", workspaceId))
                        .send());
    }
}
