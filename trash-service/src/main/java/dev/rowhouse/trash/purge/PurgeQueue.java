package dev.rowhouse.trash.purge;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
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
final class PurgeQueue implements WorkQueue {
    private static final Logger LOG = Logger.getLogger(PurgeQueue.class);

    private final CondemnedEntries entries;
    private final ServiceClient services;

    PurgeQueue(CondemnedEntries entries, ServiceClient services) {
        this.entries = entries;
        this.services = services;
    }

    @Override
    public Sql table() {
        return Sql.of("trash.purge_lease");
    }

    @Override
    public Sql hasWork() {
        return Sql.of("? is not null", CondemnedEntries.NEXT_DUE);
    }

    @Override
    public Sql dueOn() {
        return Sql.of("greatest(due_on, ?)", CondemnedEntries.NEXT_DUE);
    }

    @Override
    public int atOnce() {
        return 32;
    }

    @Override
    public Uni<Duration> process(Lease lease) {
        return entries.due().chain(this::purge).chain(entries::record).replaceWith(Duration.ZERO);
    }

    private Uni<List<PurgeRequest.Outcome>> purge(List<OwnedEntry> due) {
        return Async.mapInTurn(OwnedEntry.groupedBy(PurgeQueue::callOf, due), this::purgeGroup)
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
