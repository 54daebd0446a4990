package dev.rowhouse.gateway.realtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.log.TailedEvent;
import dev.rowhouse.platform.event.Rendering;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One tenant's clients at this gateway, and who holds which page. Sockets' event loops and the feed share it. */
public final class ClientRegistry {
    private final Set<SocketClient> clients = new LinkedHashSet<>();
    private final Map<Long, Set<SocketClient>> byTable = new HashMap<>();

    public synchronized void add(SocketClient client) {
        clients.add(client);
    }

    public synchronized void remove(SocketClient client) {
        List.copyOf(client.pages().keySet()).forEach(topic -> drop(client, topic));
        clients.remove(client);
    }

    public synchronized boolean isEmpty() {
        return clients.isEmpty();
    }

    public synchronized List<SocketClient> clients() {
        return List.copyOf(clients);
    }

    /** The tables that some page shows. */
    public synchronized Set<Long> tables() {
        return Set.copyOf(byTable.keySet());
    }

    /** Answers the client under the same lock, so that nothing for the page can overtake the answer. */
    public synchronized void subscribe(Subscription page) {
        SocketClient client = page.client();
        if (clients.contains(client)) {
            // Asking again for a page that is held must not skip the changes that are on their way to it.
            client.pages()
                    .merge(
                            page.topic().identity(),
                            page,
                            (held, again) ->
                                    new Subscription(client, again.topic(), again.scope(), held.since(), again.view()));
            if (!(page.topic() instanceof Topic.OfTrash)) {
                byTable.computeIfAbsent(page.scope().tableId(), table -> new LinkedHashSet<>())
                        .add(client);
            }
            client.out().send(answer("page_add", page.topic()));
        }
    }

    /** Puts a page in the place of its former self, unless the client has let go of it meanwhile. */
    public synchronized void renew(Subscription page) {
        page.client().pages().replace(page.topic().identity(), page);
    }

    public synchronized void discard(SocketClient client, Topic topic) {
        drop(client, topic);
        client.out().send(answer("page_discard", topic));
    }

    public synchronized List<Subscription> pagesOf(long tableId) {
        return pagesOf(byTable.getOrDefault(tableId, Set.of()))
                .filter(page -> page.scope().tableId() == tableId)
                .toList();
    }

    public synchronized List<Subscription> pagesIn(long workspaceId) {
        return pagesOf(clients)
                .filter(page -> page.scope().workspaceId() == workspaceId)
                .toList();
    }

    public synchronized List<Subscription> trashPages() {
        return pagesOf(clients)
                .filter(page -> page.topic() instanceof Topic.OfTrash)
                .toList();
    }

    /** A table's pages of one kind that are to hear of the change. */
    public List<Subscription> awaiting(TailedEvent event, long tableId, Class<? extends Topic> kind) {
        return pagesOf(tableId).stream()
                .filter(page -> kind.isInstance(page.topic()) && page.awaits(event))
                .toList();
    }

    /** The pages that show a table's rows and are to hear of the change: the table's own, and its shared views'. */
    public List<Subscription> showingRows(TailedEvent event, long tableId) {
        return pagesOf(tableId).stream()
                .filter(page -> !(page.topic() instanceof Topic.OfRow) && page.awaits(event))
                .toList();
    }

    /** The signed-in clients that are to hear of the change, if it concerns them. */
    public List<SocketClient> awaiting(TailedEvent event) {
        return clients().stream()
                .filter(client -> !client.actor().anonymous() && client.awaits(event))
                .toList();
    }

    private void drop(SocketClient client, Topic topic) {
        Subscription dropped = client.pages().remove(topic.identity());
        if (dropped == null) {
            return;
        }
        long table = dropped.scope().tableId();
        if (client.pages().values().stream().noneMatch(other -> other.scope().tableId() == table)) {
            byTable.computeIfPresent(
                    table, (key, holders) -> holders.remove(client) && holders.isEmpty() ? null : holders);
        }
    }

    private static Stream<Subscription> pagesOf(Set<SocketClient> holders) {
        return holders.stream().flatMap(client -> client.pages().values().stream());
    }

    private static JsonNode answer(String type, Topic topic) {
        return Rendering.message(type).put("page", topic.page()).set("parameters", topic.parameters());
    }
}
