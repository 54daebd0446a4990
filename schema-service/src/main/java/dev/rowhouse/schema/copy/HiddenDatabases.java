package dev.rowhouse.schema.copy;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.tenant.Tenant;
import dev.rowhouse.platform.tenant.Tenants;
import dev.rowhouse.schema.application.ApplicationPurge;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.jboss.logging.Logger;

/** Drops the hidden databases that nobody wants: deleted snapshots, and the drafts of runs that have lost their jobs. */
@Singleton
public record HiddenDatabases(Database database, ApplicationPurge purge, Tenants tenants) {
    private static final Logger LOG = Logger.getLogger(HiddenDatabases.class);

    /** Makes the end of a hidden database final, in the open transaction. Its tables are dropped in the background. */
    public Uni<Void> discard(long id) {
        String tenant = Tenant.current().id();
        return condemn(Sql.of("id = ?", id))
                .invoke(() -> database.afterCommit(() ->
                        Async.future(() -> tenants.runQuietly(tenant, "Dropping a snapshot", () -> purge.purge(id)))))
                .replaceWithVoid();
    }

    /** Those of this run and of earlier ones. A later run's draft is not this one's to drop. */
    Uni<Void> dropDraftsOf(Job job) {
        return condemn(Sql.of(
                        "id in (select id from catalog.unfinished_copy where job_id = ? and attempt <= ?)",
                        job.id(),
                        job.attempt()))
                .chain(ids -> Async.forEach(ids, purge::purge));
    }

    /** For what a crash has left, whether in mid-copy or in mid-drop. */
    @Scheduled(
            every = "${rowhouse.jobs.sweep:30s}",
            delayed = "${rowhouse.jobs.sweep:30s}",
            concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> sweep() {
        Sql unwanted = Sql.of("""
                state = 'PURGING'
                or id in (select id from catalog.unfinished_copy c where not ?)
                or not exists (select from catalog.application source where source.id = a.belongs_to)""", Job.isRunning(Sql.of("c.job_id"), Sql.of("c.attempt")));
        return tenants.forEach(
                "Dropping abandoned copies",
                () -> condemn(unwanted).chain(ids -> Async.forEach(ids, this::dropQuietly)));
    }

    /** One that cannot be dropped now does not hold up the others. */
    private Uni<Void> dropQuietly(long id) {
        return purge.purge(id)
                .onFailure()
                .invoke(failure ->
                        LOG.warnf("Dropping hidden database %d failed and will be tried again: %s", id, failure))
                .onFailure()
                .recoverWithNull();
    }

    private Uni<List<Long>> condemn(Sql condition) {
        return database.list(
                Sql.of(
                        "update catalog.application a set state = 'PURGING' where belongs_to is not null and (?) returning id",
                        condition),
                row -> row.getLong(0));
    }
}
