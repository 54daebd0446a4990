package dev.rowhouse.platform.trash;

import static dev.rowhouse.platform.trash.PurgeRequest.Condemned.Type.TRASH_CONDEMNED;
import static java.util.stream.Collectors.groupingBy;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.permission.Scope;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** An owner's side of emptying the trash and of retention. */
@Singleton
record TrashPurger(TrashTypes types, Database database, EventLog events) {
    /** After this long a call takes on no further entry, so that trash-service can serve other tenants. */
    private static final Duration TIME_SLICE = Duration.ofSeconds(2);

    /** Condemns the entries together, but for those whose item has left the trash since they were chosen. */
    Uni<Void> condemn(Caller caller, List<PurgeRequest.Entry> entries) {
        if (entries.isEmpty()) {
            return Async.done();
        }
        List<Long> ids = entries.stream().map(PurgeRequest.Entry::id).toList();
        Map<String, Long> itemTypes =
                entries.stream().collect(groupingBy(entry -> entry.item().type(), Collectors.counting()));
        Scope first = entries.get(0).scope();
        Event event = Event.of(TRASH_CONDEMNED, first.workspaceId(), new PurgeRequest.Condemned(ids, itemTypes))
                .in(Scope.database(first.workspaceId(), first.databaseId()));
        return database.transaction(() -> Async.forEach(
                                Group.among(entries), group -> typeOf(group).condemnAll(group.items(), group.scope()))
                        .chain(() -> refuseOutdated(ids))
                        .chain(() -> events.append(caller, event)))
                .onFailure(Outdated.class)
                .recoverWithUni(outdated -> condemn(caller, outdated.without(entries)));
    }

    /** Gives an outcome for each entry that it got to, the first at least. */
    Uni<List<PurgeRequest.Outcome>> purge(List<PurgeRequest.Entry> entries) {
        Instant end = Instant.now().plus(TIME_SLICE);
        List<PurgeRequest.Outcome> outcomes = new ArrayList<>();
        return Async.forEach(
                        Group.among(entries),
                        group -> Instant.now().isAfter(end)
                                ? Async.done()
                                : purge(group).invoke(outcomes::addAll))
                .replaceWith(outcomes);
    }

    private Uni<List<PurgeRequest.Outcome>> purge(Group group) {
        return Async.done()
                .chain(() -> typeOf(group).purgeAll(group.items(), group.scope()))
                .map(finished -> PurgeRequest.Outcome.of(group.entries(), finished))
                .onFailure()
                .recoverWithItem(failure -> PurgeRequest.Outcome.failed(group.entries(), failure));
    }

    private TrashType typeOf(Group group) {
        return types.of(group.entries().get(0).item());
    }

    /**
     * An item that was restored and deleted again a moment ago looks as it did, but has its whole time ahead of it. Its
     * old entry is then gone, or the event that will remove it is still in the log. This runs once the items are locked.
     */
    private Uni<?> refuseOutdated(List<Long> ids) {
        Sql outdated = Sql.of("""
                with moved as materialized (select id, trash -> 'item' as item from platform.event where trash is not null)
                select asked from unnest(?) asked left join trash.entry_items entry on entry.id = asked
                where entry.id is null
                    or exists (select from moved where moved.item = entry.item and moved.id > entry.id)""", Sql.ids(ids));
        return database.list(outdated, row -> row.getLong(0))
                .call(found -> found.isEmpty() ? Async.done() : Async.failure(new Outdated(Set.copyOf(found))));
    }

    /** Entries of one type and one scope. */
    private record Group(List<PurgeRequest.Entry> entries) {
        static List<Group> among(List<PurgeRequest.Entry> entries) {
            Map<List<Object>, List<PurgeRequest.Entry>> alike = entries.stream()
                    .collect(groupingBy(
                            entry -> List.of(entry.item().type(), entry.scope()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            return alike.values().stream().map(Group::new).toList();
        }

        List<TrashItem> items() {
            return entries.stream().map(PurgeRequest.Entry::item).toList();
        }

        Scope scope() {
            return entries.get(0).scope();
        }
    }

    private static final class Outdated extends RuntimeException {
        private final transient Set<Long> ids;

        Outdated(Set<Long> ids) {
            this.ids = ids;
        }

        List<PurgeRequest.Entry> without(List<PurgeRequest.Entry> entries) {
            return entries.stream().filter(entry -> !ids.contains(entry.id())).toList();
        }
    }
}
