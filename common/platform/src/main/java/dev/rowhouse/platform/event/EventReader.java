package dev.rowhouse.platform.event;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Feeds a consumer what it has not seen. Its position is a snapshot, not an id, because ids commit out of order: the
 * new events are those visible in a fresh snapshot and not in the stored one. That interval is read in batches.
 */
@Singleton
record EventReader(Database database) {
    static final int BATCH = 500;
    private static final int PRUNE_BATCH = 10_000;
    /**
     * The log's statistics are always out of date, so the planner is told to use its indexes. The commit need not
     * wait for the disk: a crash loses the effects and the position together, and the batch is read again.
     */
    private static final Sql SETTINGS = Sql.of("set local enable_seqscan = off; set local synchronous_commit = off");

    /** Ends once the consumer has seen every event that had committed before the call. */
    Uni<Void> catchUp(EventConsumer consumer) {
        // An interval that was already under way may end before those events; the one after it cannot.
        AtomicBoolean recent = new AtomicBoolean();
        return Async.repeatUntil(() -> database.transaction(() -> readBatch(consumer, recent))
                .map(intervalEnded -> intervalEnded && recent.getAndSet(true)));
    }

    /** Deletes the events that every consumer has seen, but for the last few minutes', which gateways may still need. */
    Uni<Void> prune() {
        Sql batch = Sql.of("""
                delete from platform.event where id = any(array(
                    select id from platform.event
                    where xid < (select min(pg_snapshot_xmin(seen)) from platform.event_consumer)
                        and occurred_on < now() - interval '3 minutes'
                    order by xid limit ? for update skip locked))""", Sql.literal(PRUNE_BATCH));
        return Async.repeatUntil(() -> database.execute(batch).map(deleted -> deleted < PRUNE_BATCH));
    }

    /** Gives whether the batch ended its interval. */
    private Uni<Boolean> readBatch(EventConsumer consumer, AtomicBoolean recent) {
        return database.executeOnce(SETTINGS)
                .chain(() -> lockPosition(consumer))
                .chain(position -> position.target() != null
                        ? Async.item(position)
                        : beginInterval(consumer, position).invoke(() -> recent.set(true)))
                .chain(this::nextIds)
                .call(ids -> ids.isEmpty()
                        ? Async.done()
                        : consumer.apply(Sql.of("select * from platform.event where id = any(?)", Sql.ids(ids))))
                .call(ids -> advance(consumer, ids))
                .map(ids -> ids.size() < BATCH);
    }

    private Uni<Position> lockPosition(EventConsumer consumer) {
        return database.one(
                Sql.of(
                        "select ? from platform.event_consumer where name = ? for update",
                        Position.COLUMNS,
                        consumer.name()),
                Position::read);
    }

    private Uni<Position> beginInterval(EventConsumer consumer, Position position) {
        // "id + 0" keeps the planner from finding the minimum by walking the ids of consumed events.
        return database.one(Sql.of("""
                update platform.event_consumer set target = pg_current_snapshot(),
                    last_id = coalesce((select min(id + 0) - 1 from platform.event where ?), last_id)
                where name = ? returning ?""", position.unseen(), consumer.name(), Position.COLUMNS), Position::read);
    }

    private Uni<List<Long>> nextIds(Position position) {
        return database.list(
                Sql.of(
                        """
                select id from platform.event
                where id > ? and not pg_visible_in_snapshot(xid, ?) and pg_visible_in_snapshot(xid, ?)
                order by id limit ?""",
                        position.lastId(),
                        snapshot(position.seen()),
                        snapshot(position.target()),
                        Sql.literal(BATCH)),
                row -> row.getLong(0));
    }

    private Uni<Integer> advance(EventConsumer consumer, List<Long> ids) {
        Sql interval = ids.size() < BATCH ? Sql.of("seen = target, target = null") : Sql.of("target = target");
        Long last = ids.isEmpty() ? null : ids.get(ids.size() - 1);
        return database.execute(Sql.of(
                "update platform.event_consumer set ?, last_id = coalesce(?, last_id) where name = ?",
                interval,
                last,
                consumer.name()));
    }

    private static Sql snapshot(@Nullable String text) {
        return Sql.of("(select ?::text::pg_snapshot)", text);
    }

    private record Position(String seen, @Nullable String target, long lastId) {
        static final Sql COLUMNS = Sql.of("seen::text, target::text, last_id");

        static Position read(Row row) {
            return new Position(row.getString(0), row.getString(1), row.getLong(2));
        }

        /** "Not visible in {@code seen}", spelled so that the index on xid serves it. */
        Sql unseen() {
            return Sql.of(
                    "(xid >= pg_snapshot_xmax(?) or xid = any(array(select pg_snapshot_xip(?))))",
                    snapshot(seen),
                    snapshot(seen));
        }
    }
}
