package dev.rowhouse.trash.purge;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.trash.PurgeRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** The condemned entries, in the order in which to work on them. */
@Singleton
public final class CondemnedEntries {
    /** Held by whoever writes several entries, so that two such transactions cannot deadlock. */
    public static final String ENTRIES_LOCK = "trash entries";

    private static final int BATCH = 2_000;
    private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(10);

    /** An entry waits for a condemned one above it, whose purge does most or all of its work. */
    private static final Sql READY = Sql.of("""
            trash.entry where purge_due is not null and not exists (
                select from trash.entry above
                where above.purge_due is not null and above.id <> entry.id and (above.item_type, above.item_id) in (
                    ('workspace', entry.workspace_id), ('application', entry.application_id), ('table', entry.table_id)))""");

    /** When there is work next; null if there is none. */
    static final Sql NEXT_DUE = Sql.of("(select purge_due from ? order by purge_due limit 1)", READY);

    private final Database database;

    CondemnedEntries(Database database) {
        this.database = database;
    }

    Uni<List<OwnedEntry>> due() {
        Sql due = Sql.of(
                "select ? from ? and purge_due <= now() order by purge_due, id limit ?",
                OwnedEntry.COLUMNS,
                READY,
                Sql.literal(BATCH));
        return database.list(due, OwnedEntry::read);
    }

    /** An unfinished entry goes to the back of the queue, and one that failed waits twice as long each time. */
    Uni<?> record(List<PurgeRequest.Outcome> outcomes) {
        Sql update = Sql.of("""
                with outcome as (select * from jsonb_to_recordset(?) as o(entry_id bigint, finished boolean, error text)),
                done as (delete from trash.entry using outcome where id = entry_id and finished)
                update trash.entry set last_error = error,
                    failures = case when error is null then 0 else failures + 1 end,
                    purge_due = clock_timestamp() + make_interval(
                        secs => case when error is null then 0 else least(2 ^ least(failures, 30), ?) end)
                from outcome where id = entry_id and not finished""", Sql.json(outcomes), Sql.literal(LONGEST_BACKOFF.toSeconds()));
        return database.transaction(() -> database.lock(ENTRIES_LOCK).chain(() -> database.execute(update)));
    }
}
