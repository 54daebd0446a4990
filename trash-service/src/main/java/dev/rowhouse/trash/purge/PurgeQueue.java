package dev.rowhouse.trash.purge;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.queue.Lease;
import dev.rowhouse.platform.queue.WorkQueue;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.PurgeRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jboss.logging.Logger;

/**
 * Has the owners destroy what is condemned, a bounded piece of each entry at a time. Entries go in batches and depend on
 * each other, so a tenant's are one item of work.
 */
@Singleton
record PurgeQueue(Database database, ServiceClient services) implements WorkQueue {
    private static final Logger LOG = Logger.getLogger(PurgeQueue.class);
    private static final int BATCH = 2_000;
    private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(10);

    /** An entry waits for a condemned one above it, whose purge does most or all of its work. */
    private static final Sql READY = Sql.of("""
            trash.entry where purge_due is not null and not exists (
                select from trash.entry above
                where above.purge_due is not null and above.id <> entry.id and (above.item_type, above.item_id) in (
                    ('workspace', entry.workspace_id), ('application', entry.application_id), ('table', entry.table_id)))""");

    /** When there is work next; null if there is none. */
    private static final Sql NEXT_DUE = Sql.of("(select purge_due from ? order by purge_due limit 1)", READY);

    @Override
    public Sql table() {
        return Sql.of("trash.purge_lease");
    }

    @Override
    public Sql hasWork() {
        return Sql.of("? is not null", NEXT_DUE);
    }

    @Override
    public Sql dueOn() {
        return Sql.of("greatest(due_on, ?)", NEXT_DUE);
    }

    @Override
    public int atOnce() {
        return 32;
    }

    @Override
    public Uni<Duration> process(Lease lease) {
        return due().chain(this::purge).chain(this::record).replaceWith(Duration.ZERO);
    }

    private Uni<List<OwnedEntry>> due() {
        Sql due = Sql.of(
                "select ? from ? and purge_due <= now() order by purge_due, id limit ?",
                OwnedEntry.COLUMNS,
                READY,
                Sql.literal(BATCH));
        return database.list(due, OwnedEntry::read);
    }

    /** An unfinished entry goes to the back of the queue, and one that failed waits twice as long each time. */
    private Uni<?> record(List<PurgeRequest.Outcome> outcomes) {
        Sql update = Sql.of("""
                with outcome as (select * from jsonb_to_recordset(?) as o(entry_id bigint, finished boolean, error text)),
                done as (delete from trash.entry using outcome where id = entry_id and finished)
                update trash.entry set last_error = error,
                    failures = case when error is null then 0 else failures + 1 end,
                    purge_due = clock_timestamp() + make_interval(
                        secs => case when error is null then 0 else least(2 ^ least(failures, 30), ?) end)
                from outcome where id = entry_id and not finished""", Sql.json(outcomes), Sql.literal(LONGEST_BACKOFF.toSeconds()));
        return database.transaction(
                () -> database.lock(PermanentDeletion.ENTRIES_LOCK).chain(() -> database.execute(update)));
    }

    private Uni<List<PurgeRequest.Outcome>> purge(List<OwnedEntry> due) {
        return Async.mapEach(OwnedEntry.groupedBy(PurgeQueue::callOf, due), this::purgeGroup)
                .map(groups -> groups.stream().flatMap(List::stream).toList())
                .invoke(outcomes -> outcomes.stream()
                        .filter(outcome -> outcome.error() != null)
                        .findFirst()
                        .ifPresent(failed -> LOG.warnf(
                                "Trash entry %d was not purged, and will be tried again: %s",
                                failed.entryId(), failed.error())));
    }

    private Uni<List<PurgeRequest.Outcome>> purgeGroup(List<OwnedEntry> group) {
        PurgeRequest request = OwnedEntry.requestFor(group);
        return purgeDatabasesOf(group.get(0).entry())
                .chain(clear -> clear
                        ? ask(group.get(0).owner(), request)
                        : Async.item(PurgeRequest.Outcome.of(request.entries(), false)))
                .onFailure()
                .recoverWithItem(failure -> PurgeRequest.Outcome.failed(request.entries(), failure));
    }

    private Uni<List<PurgeRequest.Outcome>> ask(Service owner, PurgeRequest request) {
        return services.post(PurgeLog.NOBODY, owner, "/internal/trash/purge", request, PurgeRequest.Outcome[].class)
                .map(List::of);
    }

    /** A workspace's databases have another owner, and go first. Gives whether none is left. */
    private Uni<Boolean> purgeDatabasesOf(PurgeRequest.Entry entry) {
        return isWorkspace(entry)
                ? services.post(
                        PurgeLog.NOBODY, Service.SCHEMA, "/internal/applications/purge", entry.scope(), Boolean.class)
                : Async.item(true);
    }

    /** An owner's entries share a call, but a workspace has its own. */
    private static Object callOf(OwnedEntry one) {
        return isWorkspace(one.entry()) ? one : one.owner();
    }

    private static boolean isWorkspace(PurgeRequest.Entry entry) {
        return entry.item().type().equals("workspace");
    }
}
