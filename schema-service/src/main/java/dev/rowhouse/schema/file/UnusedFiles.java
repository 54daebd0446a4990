package dev.rowhouse.schema.file;

import com.fasterxml.jackson.databind.JsonNode;
import dev.rowhouse.files.attachment.Attachments;
import dev.rowhouse.files.storage.FileStore;
import dev.rowhouse.model.Json;
import dev.rowhouse.model.file.Attachment;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.tenant.Tenants;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Removes the files that nothing refers to. A search reads one place after another, and so can miss a reference that is
 * moving between two. A file therefore goes only when every search has missed it for the whole of the waiting time.
 */
@Singleton
final class UnusedFiles {
    private static final Sql FILES_AT_ONCE = Sql.literal(200);
    private static final Duration ABANDONED_AFTER = Duration.ofDays(2);

    private final Tenants tenants;
    private final Database database;
    private final FileReferences references;
    private final FileStore store;
    private final Sql wait;

    UnusedFiles(
            Tenants tenants,
            Database database,
            FileReferences references,
            FileStore store,
            @ConfigProperty(name = "rowhouse.unused-file-hours", defaultValue = "24") double hours) {
        this.tenants = tenants;
        this.database = database;
        this.references = references;
        this.store = store;
        this.wait = Sql.of("(?::float8 * interval '1 hour')", hours);
    }

    /** @param waiting how many are unused, but not yet for long enough */
    public record Outcome(long removed, long waiting) {}

    @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> removeWhenDue() {
        Sql claim = Sql.of("""
                update platform.attachment_search set due_on = now() + ? / 2
                where due_on <= now() and exists (select from platform.attachment)""", wait);
        return tenants.forEach(
                "Removing unused files",
                () -> database.execute(claim)
                        .chain(claimed -> claimed == 0 ? Async.done() : remove().replaceWithVoid()));
    }

    Uni<Outcome> remove() {
        Instant start = Instant.now();
        UUID search = searchAt(start);
        return database.execute(Sql.of(
                        "delete from platform.unseen_attachment where search < ?",
                        searchAt(start.minus(ABANDONED_AFTER))))
                .chain(() -> database.execute(Sql.of(
                        "insert into platform.unseen_attachment select ?, name from platform.attachment", search)))
                .chain(() -> references.markReferenced(search))
                .chain(() -> conclude(search, start))
                .eventually(() ->
                        database.execute(Sql.of("delete from platform.unseen_attachment where search = ?", search)))
                .call(() -> Async.repeatUntil(this::deleteSome))
                .chain(removed -> database.one(
                        Sql.of("select count(*) from platform.attachment where unused_since is not null"),
                        row -> new Outcome(removed, row.getLong(0))));
    }

    /** Gives how many files it has condemned. */
    private Uni<Integer> conclude(UUID search, Instant start) {
        Sql unseen =
                Sql.of("exists (select from platform.unseen_attachment where search = ? and name = file.name)", search);
        Sql overdue = Sql.of("unused_since < ?::text::timestamptz - ?", start.toString(), wait);
        return change(Sql.of("unused_since = null"), Sql.of("unused_since is not null and not ?", unseen))
                .chain(() -> change(Sql.of("unused_since = now()"), Sql.of("unused_since is null and ?", unseen)))
                .chain(() -> change(Sql.of("state = 'deleting'"), Sql.of("? and ?", overdue, unseen)));
    }

    /** A locked file is being put in a cell just now. */
    private Uni<Integer> change(Sql assignment, Sql condition) {
        return database.execute(Sql.of("""
                update platform.attachment set ? where name in (
                    select name from platform.attachment file where ? for update skip locked)""", assignment, condition));
    }

    /** Gives whether none was left. */
    private Uni<Boolean> deleteSome() {
        Sql next =
                Sql.of("select details::text from platform.attachment where state = 'deleting' limit ?", FILES_AT_ONCE);
        return database.list(next, row -> Attachment.of(Json.read(row.getString(0), JsonNode.class)))
                .call(files -> Async.forEach(files, this::delete))
                .map(List::isEmpty);
    }

    private Uni<Integer> delete(Attachment file) {
        return Async.forEach(Attachments.filesOf(file), store::delete)
                .chain(() -> database.execute(Sql.of("delete from platform.attachment where name = ?", file.name())));
    }

    /** Ids sort by time, which tells the lists that killed processes have left. */
    private static UUID searchAt(Instant time) {
        return new UUID(time.toEpochMilli(), ThreadLocalRandom.current().nextLong());
    }
}
