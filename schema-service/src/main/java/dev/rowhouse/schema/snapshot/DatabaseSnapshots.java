package dev.rowhouse.schema.snapshot;

import static dev.rowhouse.schema.snapshot.SnapshotEvent.Type.SNAPSHOT_CREATED;
import static dev.rowhouse.schema.snapshot.SnapshotEvent.Type.SNAPSHOT_DELETED;

import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.event.Event;
import dev.rowhouse.platform.event.EventLog;
import dev.rowhouse.platform.job.Jobs;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.Deletions;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.schema.catalog.Catalog;
import dev.rowhouse.schema.copy.HiddenDatabases;
import dev.rowhouse.schema.kind.CopySource;
import dev.rowhouse.schema.kind.DraftCopy;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A snapshot is a hidden database that nothing ever changes. It has that database's id, name and time. */
@Singleton
record DatabaseSnapshots(
        Database database, Catalog catalog, Jobs jobs, HiddenDatabases hidden, EventLog events, Deletions deletions) {
    static final int PER_DATABASE = 50;

    private static final Sql KEPT =
            Sql.of("catalog.snapshot s join catalog.application a on a.id = s.id and a.state = 'HIDDEN'");

    /** @param of the database that it was taken of */
    record Snapshot(long id, String name, Scope of) {
        CopySource source() {
            return new CopySource(Scope.database(of.workspaceId(), id), of.databaseId(), false);
        }

        Event event(SnapshotEvent.Type type) {
            return Event.of(type, of.workspaceId(), new SnapshotEvent(id, name, of.databaseId()))
                    .in(of);
        }
    }

    Uni<List<SnapshotJson>> list(Caller caller, long applicationId) {
        Sql query = Sql.of("""
                select a.id, a.name, a.created_on, creator.user_id, creator.email, creator.name
                from ? left join permissions.user_names creator on creator.user_id = s.created_by
                where a.belongs_to = ? order by a.created_on desc, a.id desc""", KEPT, applicationId);
        return catalog.application(caller, Operation.LIST_SNAPSHOTS, applicationId)
                .chain(() -> database.list(
                        query,
                        row -> new SnapshotJson(
                                row.getLong(0),
                                row.getString(1),
                                applicationId,
                                row.getOffsetDateTime(2).toInstant(),
                                row.getLong(3) == null
                                        ? null
                                        : new SnapshotJson.Creator(
                                                row.getLong(3), row.getString(4), row.getString(5)))));
    }

    /** A snapshot of a database that the caller cannot find does not exist either. */
    Uni<Snapshot> admit(Caller caller, Operation operation, long id) {
        return find(Sql.of("a.id = ?", id))
                .map(found -> found.stream().findFirst().orElseThrow(() -> missing(id)))
                .call(snapshot ->
                        catalog.application(caller, operation, snapshot.of().databaseId()))
                .onFailure(failure -> failure instanceof RowhouseException error
                        && error.code() == ErrorCode.ERROR_APPLICATION_DOES_NOT_EXIST)
                .transform(failure -> missing(id));
    }

    /** @param underWay how many more are being made */
    Uni<Void> requireRoom(Scope of, String name, long underWay) {
        return find(Sql.of("a.belongs_to = ?", of.databaseId()))
                .invoke(others -> {
                    if (others.stream().anyMatch(other -> other.name().equals(name))) {
                        throw nameTaken(name);
                    }
                    if (others.size() + underWay >= PER_DATABASE) {
                        throw ErrorCode.ERROR_MAXIMUM_SNAPSHOTS_REACHED.because(
                                "A database keeps " + PER_DATABASE + " snapshots at most. Delete one first.");
                    }
                })
                .replaceWithVoid();
    }

    /** Keeps a finished draft as a snapshot, in the transaction that publishes it. */
    Uni<Snapshot> keep(Caller caller, DraftCopy draft, String name) {
        Snapshot snapshot = new Snapshot(draft.id(), name, draft.source().scope());
        return requireRoom(snapshot.of(), name, 0)
                .chain(() -> database.execute(
                        Sql.of("update catalog.application set name = ? where id = ?", name, draft.id())))
                .chain(() -> database.execute(
                        Sql.of("insert into catalog.snapshot values (?, ?)", draft.id(), caller.userId())))
                .chain(() -> events.append(caller, snapshot.event(SNAPSHOT_CREATED)))
                .replaceWith(snapshot);
    }

    Uni<Void> delete(Caller caller, long id) {
        return admit(caller, Operation.DELETE_SNAPSHOT, id)
                .call(snapshot ->
                        deletions.requireAllInSnapshot(caller, snapshot.of().workspaceId(), snapshot.id()))
                .chain(snapshot -> deleteUnlessInUse(caller, snapshot))
                .chain(deleted -> deleted
                        ? Async.done()
                        : Async.failure(ErrorCode.ERROR_SNAPSHOT_IS_BEING_RESTORED.because(
                                "Snapshot " + id + " is being restored. Delete it once that job has ended.")));
    }

    /** Deletes some of those that are older than this. One that is being restored goes at a later call. */
    Uni<Void> expire(Duration age) {
        return find(Sql.of("a.created_on < now() - ?::bigint * interval '1 millisecond'", age.toMillis()))
                .chain(old -> Async.forEach(old, snapshot -> deleteUnlessInUse(PurgeLog.NOBODY, snapshot)));
    }

    /** In the open transaction, keeps the snapshot from being deleted. Fails if it has been. */
    Uni<Void> lock(long id) {
        return database.execute(Sql.of("select from catalog.snapshot where id = ? for update", id))
                .chain(found -> found == 1 ? Async.done() : Async.failure(missing(id)));
    }

    static RowhouseException nameTaken(String name) {
        return ErrorCode.ERROR_SNAPSHOT_NAME_NOT_UNIQUE.because(
                "The database already has a snapshot named \"" + name + "\".");
    }

    private Uni<Boolean> deleteUnlessInUse(Caller caller, Snapshot snapshot) {
        return database.transaction(() -> lock(snapshot.id())
                .chain(() -> jobs.countUnfinished(RestoreSnapshotJobType.NAME, Map.of("snapshot_id", snapshot.id())))
                .map(restores -> restores == 0)
                .call(unused -> unused ? discard(caller, snapshot) : Async.done()));
    }

    private Uni<Void> discard(Caller caller, Snapshot snapshot) {
        return hidden.discard(snapshot.id())
                .chain(() -> database.execute(Sql.of("delete from catalog.snapshot where id = ?", snapshot.id())))
                .chain(() -> events.append(caller, snapshot.event(SNAPSHOT_DELETED)));
    }

    private Uni<List<Snapshot>> find(Sql condition) {
        return database.list(
                Sql.of(
                        "select a.id, a.name, a.workspace_id, a.belongs_to from ? where ? order by a.id limit 1000",
                        KEPT,
                        condition),
                row -> new Snapshot(row.getLong(0), row.getString(1), Scope.database(row.getLong(2), row.getLong(3))));
    }

    private static RowhouseException missing(long id) {
        return ErrorCode.ERROR_SNAPSHOT_DOES_NOT_EXIST.because(
                "Snapshot " + id + " does not exist, or its database is in the trash.");
    }
}
