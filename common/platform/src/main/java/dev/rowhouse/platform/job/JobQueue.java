package dev.rowhouse.platform.job;

import dev.rowhouse.model.Json;
import dev.rowhouse.model.error.ErrorCode;
import dev.rowhouse.model.error.RowhouseException;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** The bound tenant's jobs, as the services that run them see them. */
@Singleton
final class JobQueue {
    static final int MOST_ATTEMPTS = 5;
    private static final Duration KEPT_AFTER_ENDING = Duration.ofDays(30);

    private final Database database;

    private final JobUpdates updates;

    JobQueue(Database database, JobUpdates updates) {
        this.updates = updates;
        this.database = database;
    }

    record Claim(Job job, String type, String params) {}

    /** Takes the oldest job that waits, or whose last run let its lease lapse. */
    Uni<Optional<Claim>> claim(Set<String> types, Duration lease) {
        Sql take = Sql.of("""
                update platform.job set state = 'started', attempt = attempt + 1, progress_percentage = 0, due_on = ?
                where id = (
                    select id from platform.job
                    where ended_on is null and due_on <= now() and attempt < ? and type = any(?::text[])
                    order by id limit 1 for update skip locked)""", Job.fromNow(lease), MOST_ATTEMPTS, types.toArray(String[]::new));
        return updates.announced(take, Sql.of("id, attempt, caller::text, type, params::text"), this::readClaim)
                .map(taken -> taken.stream().findFirst());
    }

    /** How long until the next lease or wait ends, if any job has one running. */
    Uni<Optional<Duration>> untilNextDue() {
        return database.find(Sql.of("""
                select ceil(extract(epoch from due_on - now()) * 1000)::bigint from platform.job
                where ended_on is null and due_on > now() order by due_on limit 1"""), row -> Duration.ofMillis(row.getLong(0)));
    }

    /** A job may be what kills its process, so it is not taken up for ever. */
    Uni<Integer> failAbandoned() {
        RowhouseException error = ErrorCode.ERROR_SERVICE_UNAVAILABLE.because(
                "The job was interrupted " + MOST_ATTEMPTS + " times, and has been given up. Start it again.");
        return updates.announced(Sql.of(
                "update platform.job set ? where ended_on is null and due_on <= now() and attempt >= ?",
                Job.failure(error),
                MOST_ATTEMPTS));
    }

    Uni<Void> prune() {
        return database.execute(
                        Sql.of("delete from platform.job where ended_on < ?", Job.fromNow(KEPT_AFTER_ENDING.negated())))
                .replaceWithVoid();
    }

    private Claim readClaim(Row row) {
        Job job = new Job(updates, row.getLong(0), row.getInteger(1), Json.read(row.getString(2), Caller.class));
        return new Claim(job, row.getString(3), row.getString(4));
    }
}
