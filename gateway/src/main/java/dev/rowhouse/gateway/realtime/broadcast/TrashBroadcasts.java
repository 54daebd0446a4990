package dev.rowhouse.gateway.realtime.broadcast;

import static java.util.Objects.requireNonNull;

import dev.rowhouse.gateway.realtime.client.ClientRegistry;
import dev.rowhouse.gateway.realtime.client.Subscription;
import dev.rowhouse.gateway.realtime.log.EventTail;
import dev.rowhouse.gateway.realtime.log.PgSnapshot;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.event.Rendering;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells those who follow a workspace's trash that it has changed: once for each reading of the log, however busy. */
@Singleton
public record TrashBroadcasts(EventTail log, PageAccess access) {
    public Uni<Void> send(PgSnapshot from, PgSnapshot to, ClientRegistry registry) {
        Map<Long, List<Subscription>> pages = registry.trashPages().stream()
                .collect(Collectors.groupingBy(page -> page.scope().workspaceId()));
        if (pages.isEmpty()) {
            return Async.done();
        }
        return log.trashChanges(from, to, pages.keySet())
                .map(places -> places.stream().collect(Collectors.groupingBy(Scope::workspaceId)))
                .chain(changed -> Async.forEach(
                        changed.entrySet(),
                        one -> tell(one.getKey(), one.getValue(), pages.getOrDefault(one.getKey(), List.of()))));
    }

    private Uni<?> tell(long workspaceId, List<Scope> places, List<Subscription> pages) {
        return access.grantsFor(pages)
                .map(grants -> pages.stream()
                        .filter(page -> grants.containsKey(page.reader())
                                && places.stream()
                                        .anyMatch(requireNonNull(grants.get(page.reader()))
                                                .visibility()::sees))
                        .toList())
                .invoke(told -> new PendingSend.ToPages(
                                told, Rendering.message("trash_updated").put("workspace_id", workspaceId))
                        .send());
    }
}
