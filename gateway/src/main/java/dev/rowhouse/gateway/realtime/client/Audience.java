package dev.rowhouse.gateway.realtime.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.gateway.realtime.log.Change;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** One tenant's clients at this gateway, and who holds which page. Sockets' event loops and the feed share it. */
public final class Audience {
    private final Set<Client> clients = new LinkedHashSet<>();
    private final Map<Long, Set<Client>> byTable = new HashMap<>();

    public synchronized void add(Client client) {
        clients.add(client);
    }

    public synchronized void remove(Client client) {
        List.copyOf(client.pages().keySet()).forEach(topic -> drop(client, topic));
        clients.remove(client);
    }

    public synchronized boolean isEmpty() {
        return clients.isEmpty();
    }

    public synchronized List<Client> clients() {
        return List.copyOf(clients);
    }

    /** The tables that some page shows. */
    public synchronized Set<Long> tables() {
        return Set.copyOf(byTable.keySet());
    }

    /** Answers the client under the same lock, so that nothing for the page can overtake the answer. */
    public synchronized void subscribe(Subscription page) {
        Client client = page.client();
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

    public synchronized void discard(Client client, Topic topic) {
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
    public List<Subscription> awaiting(Change change, long tableId, Class<? extends Topic> kind) {
        return pagesOf(tableId).stream()
                .filter(page -> kind.isInstance(page.topic()) && page.awaits(change))
                .toList();
    }

    /** The pages that show a table's rows and are to hear of the change: the table's own, and its shared views'. */
    public List<Subscription> showingRows(Change change, long tableId) {
        return pagesOf(tableId).stream()
                .filter(page -> !(page.topic() instanceof Topic.OfRow) && page.awaits(change))
                .toList();
    }

    /** The signed-in clients that are to hear of the change, if it concerns them. */
    public List<Client> awaiting(Change change) {
        return clients().stream()
                .filter(client -> !client.actor().anonymous() && client.awaits(change))
                .toList();
    }

    private void drop(Client client, Topic topic) {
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

    private static Stream<Subscription> pagesOf(Set<Client> holders) {
        return holders.stream().flatMap(client -> client.pages().values().stream());
    }

    private static JsonNode answer(String type, Topic topic) {
        return Message.of(type).put("page", topic.page()).set("parameters", topic.parameters());
    }
}
