package dev.rowhouse.trash.purge;

import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.background.Alarms;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.service.Service;
import dev.rowhouse.platform.service.ServiceClient;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.platform.trash.Disposal;
import dev.rowhouse.platform.trash.PurgeLog;
import dev.rowhouse.platform.trash.Repeat;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jboss.logging.Logger;

/** Has the owners destroy what is condemned, in the background, a bounded piece of each entry in turn. */
@Singleton
final class Purger {
    private static final Logger LOG = Logger.getLogger(Purger.class);
    private static final Duration SHORTEST_WAIT = Duration.ofSeconds(1);
    private static final Duration WAIT_AFTER_FAULT = Duration.ofSeconds(5);

    private final Tenants tenants;
    private final Database database;
    private final CondemnedEntries queue;
    private final ServiceClient services;
    private final Alarms alarms;

    Purger(Vertx vertx, Tenants tenants, Database database, CondemnedEntries queue, ServiceClient services) {

        this.tenants = tenants;
        this.database = database;
        this.queue = queue;
        this.services = services;
        this.alarms = new Alarms(vertx);
    }

    /** Starts on the present tenant's entries, and does not wait. */
    void start() {
        start(Tenant.current().id());
    }

    private void start(String tenant) {
        Async.future(() -> tenants.run(tenant, () -> Repeat.until(this::step).chain(queue::untilNext)))
                .onSuccess(next -> next.ifPresent(wait -> again(tenant, Collections.max(List.of(wait, SHORTEST_WAIT)))))
                .onFailure(failure -> afterFault(tenant, failure));
    }

    private void afterFault(String tenant, Throwable failure) {
        LOG.warnf("Purging the trash of tenant %s failed and will be tried again: %s", tenant, failure);
        again(tenant, WAIT_AFTER_FAULT);
    }

    private void again(String tenant, Duration wait) {
        alarms.set(tenant, wait, () -> start(tenant));
    }

    /** Gives whether there was nothing to do. */
    private Uni<Boolean> step() {
        return database.transaction(() -> queue.claim()
                .call(due -> due.isEmpty() ? Async.done() : purge(due).call(queue::record))
                .map(List::isEmpty));
    }

    private Uni<List<Disposal.Outcome>> purge(List<OwnedEntry> due) {
        return Async.mapInTurn(OwnedEntry.groupedBy(Purger::callOf, due), this::purgeGroup)
                .map(groups -> groups.stream().flatMap(List::stream).toList())
                .invoke(outcomes -> outcomes.stream()
                        .filter(outcome -> outcome.error() != null)
                        .findFirst()
                        .ifPresent(failed -> LOG.warnf(
                                "Trash entry %d was not purged, and will be tried again: %s",
                                failed.entryId(), failed.error())));
    }

    private Uni<List<Disposal.Outcome>> purgeGroup(List<OwnedEntry> group) {
        Disposal disposal = OwnedEntry.disposal(group);
        return purgeDatabasesOf(group.get(0).entry())
                .chain(clear -> clear
                        ? ask(group.get(0).owner(), disposal)
                        : Async.item(Disposal.Outcome.of(disposal.entries(), false)))
                .onFailure()
                .recoverWithItem(failure -> Disposal.Outcome.failed(disposal.entries(), failure));
    }

    private Uni<List<Disposal.Outcome>> ask(Service owner, Disposal disposal) {
        return services.post(PurgeLog.NOBODY, owner, "/internal/trash/purge", disposal, Disposal.Outcome[].class)
                .map(List::of);
    }

    /** A workspace's databases have another owner, and go first. Gives whether none is left. */
    private Uni<Boolean> purgeDatabasesOf(Disposal.Entry entry) {
        return isWorkspace(entry)
                ? services.post(
                        PurgeLog.NOBODY, Service.SCHEMA, "/internal/applications/purge", entry.scope(), Boolean.class)
                : Async.item(true);
    }

    /** An owner's entries share a call, but a workspace has its own. */
    private static Object callOf(OwnedEntry one) {
        return isWorkspace(one.entry()) ? one : one.owner();
    }

    private static boolean isWorkspace(Disposal.Entry entry) {
        return entry.item().type().equals("workspace");
    }
}
