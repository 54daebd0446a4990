package dev.rowhouse.trash.purge;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.EventFeed;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.queue.QueueRunner;
import dev.rowhouse.platform.service.ServiceClient;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Makes deletions final, and starts their purge. The owners do it; the entries follow by their events. */
@Singleton
public record PermanentDeletion(Database database, ServiceClient services, EventFeed feed, QueueRunner queues) {
    /** Held by whoever writes several entries, so that two such transactions cannot deadlock. */
    public static final String ENTRIES_LOCK = "trash entries";

    private static final int BATCH = 2_000;

    /** From the top down, since what is beneath a condemned item needs no call of its own. */
    private static final List<Sql> LEVELS = List.of(
            Sql.of("item_type = 'workspace'"),
            Sql.of("item_type = 'application'"),
            Sql.of("item_type = 'table'"),
            Sql.of("item_type not in ('workspace', 'application', 'table')"));

    /**
     * Condemns the entries that meet the condition, and none that arrives meanwhile. If some fail, the rest are still
     * condemned, and the first failure is reported at the end.
     */
    public Uni<Void> condemn(Caller caller, Sql condition) {
        Sql newest = Sql.of("select max(id) from trash.entry where purge_due is null and ?", condition);
        return feed.drain()
                .chain(() -> database.one(newest, row -> Optional.ofNullable(row.getLong(0))))
                .chain(last -> last.map(id -> condemnAll(caller, Sql.of("id <= ? and ?", id, condition)))
                        .orElseGet(Async::done));
    }

    private Uni<Void> condemnAll(Caller caller, Sql condition) {
        List<Throwable> failures = new ArrayList<>();
        return Async.forEach(LEVELS, level -> condemnLevel(caller, Sql.allOf(List.of(condition, level)), failures))
                .eventually(() -> queues.wake(PurgeQueue.class))
                .chain(() -> failures.isEmpty() ? Async.done() : Async.failure(failures.get(0)));
    }

    private Uni<Void> condemnLevel(Caller caller, Sql condition, List<Throwable> failures) {
        AtomicLong after = new AtomicLong();
        return Async.repeatUntil(() -> next(condition, after)
                .call(batch -> Async.forEach(
                        OwnedEntry.groupedBy(PermanentDeletion::transactionOf, batch),
                        group -> ask(caller, group, failures)))
                .call(batch -> batch.isEmpty() ? Async.done() : feed.drain())
                .map(batch -> batch.size() < BATCH));
    }

    private Uni<List<OwnedEntry>> next(Sql condition, AtomicLong after) {
        Sql query = Sql.of(
                "select ? from trash.entry where purge_due is null and id > ? and ? order by id limit ?",
                OwnedEntry.COLUMNS,
                after.get(),
                condition,
                Sql.literal(BATCH));
        return database.list(query, OwnedEntry::read)
                .invoke(batch -> batch.forEach(one -> after.set(one.entry().id())));
    }

    private Uni<Void> ask(Caller caller, List<OwnedEntry> group, List<Throwable> failures) {
        return services.post(
                        caller,
                        group.get(0).owner(),
                        "/internal/trash/condemn",
                        OwnedEntry.requestFor(group),
                        Void.class)
                .onFailure()
                .invoke(failures::add)
                .onFailure()
                .recoverWithNull();
    }

    /** One transaction stays within one database, whose changes hold one lock, so it cannot deadlock with another. */
    private static List<Object> transactionOf(OwnedEntry one) {
        Scope scope = one.entry().scope();
        return List.of(one.owner(), scope.workspaceId(), scope.databaseId());
    }
}
