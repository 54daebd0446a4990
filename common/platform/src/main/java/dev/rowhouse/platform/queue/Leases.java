package dev.rowhouse.platform.queue;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;

/** Takes, renews and releases the leases on one queue's items, in the bound tenant. */
record Leases(Database database, WorkQueue queue) {
    /**
     * @param lease on the item that has been due the longest, if any is due
     * @param untilNext how long until another item is due, if there is another; not positive if it is already
     */
    record Claim(Optional<Lease> lease, Optional<Duration> untilNext) {}

    Uni<Boolean> anyWork() {
        return database.one(
                Sql.of("select exists (select from ? where ?)", queue.table(), queue.hasWork()),
                row -> row.getBoolean(0));
    }

    Uni<Claim> claim() {
        UUID token = UUID.randomUUID();
        Sql items = Sql.of("? where (?)", queue.table(), queue.hasWork());
        Sql due = queue.dueOn();
        Sql take = Sql.of("""
                update ? set lease = ?, due_on = ?
                where id = (select id from ? and ? <= now() order by ?, id limit 1 for no key update skip locked)
                returning id""", queue.table(), token, Lease.fromNow(queue.lease()), items, due, due);
        Sql untilNext = Sql.of("""
                select ceil(extract(epoch from ? - now()) * 1000)::bigint from ? and id not in (select id from taken)
                order by ? limit 1""", due, items, due);
        return database.one(
                Sql.of("with taken as (?) select (select id from taken), (?)", take, untilNext),
                row -> new Claim(
                        Optional.ofNullable(row.getLong(0)).map(id -> new Lease(id, token)),
                        Optional.ofNullable(row.getLong(1)).map(Duration::ofMillis)));
    }

    Uni<Void> renew(Lease lease) {
        return update(lease, Sql.of("due_on = ?", Lease.fromNow(queue.lease())));
    }

    Uni<Void> release(Lease lease, Duration wait) {
        return update(lease, Sql.of("lease = null, due_on = ?", Lease.fromNow(wait)));
    }

    private Uni<Void> update(Lease lease, Sql assignments) {
        return database.execute(Sql.of("update ? set ? where ?", queue.table(), assignments, lease.isHeld()))
                .replaceWithVoid();
    }
}
