package dev.rowhouse.schema.copy;

import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.platform.trash.Repeat;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.computed.ComputedFields;
import dev.rowhouse.schema.kind.CopySource;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.storage.LockBatches;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Copies a table or a database of any size. It builds a {@link DraftCopy} out of sight, a batch of tables to a transaction,
 * each from the same snapshot of the source. One last transaction then makes the draft what the job wanted. A run that
 * does not get there leaves only a draft, which is dropped.
 */
@Singleton
public final class Copier {
    /** A batch ends once it has this many fields, options, views and their parts, which are held in memory, or rows. */
    private static final int ITEMS_PER_BATCH = 5_000;

    private static final int ROWS_PER_BATCH = 100_000;

    private final Database database;
    private final CatalogCopier catalog;
    private final TableCopier tables;
    private final ComputedFields computed;
    private final Drafts drafts;

    Copier(Database database, CatalogCopier catalog, TableCopier tables, ComputedFields computed, Drafts drafts) {
        this.database = database;
        this.catalog = catalog;
        this.tables = tables;
        this.computed = computed;
        this.drafts = drafts;
    }

    /** @param complete gives the draft its roles, and calls {@link #publish} */
    public Uni<Void> copy(Job job, CopySource source, Function<DraftCopy, Uni<?>> complete) {
        return drafts.building(
                job,
                () -> SourceLock.during(
                        List.of(source.scope().databaseId()),
                        hold -> catalog.start(job, source)
                                .call(draft -> fill(job, draft, hold))
                                .call(draft -> source.isTable()
                                        ? Async.done()
                                        : database.transaction(() -> computed.settleDatabase(draft.scope())))
                                .call(complete)));
    }

    /**
     * Ends a draft, in one transaction with the work that shows it. That work finishes the job, and so is rolled back if
     * the job has been cancelled.
     */
    public Uni<Void> publish(DraftCopy draft, Supplier<Uni<?>> show) {
        CopySource source = draft.source();
        return database.transaction(
                () -> Application.lock(Scope.database(source.scope().workspaceId(), source.belongsTo()))
                        .chain(() -> requireUnfinished(draft))
                        .call(show)
                        .chain(() -> drafts.end(draft.id())));
    }

    /** The snapshot is taken once the draft's catalog has committed, so that the batches see it. */
    private Uni<Void> fill(Job job, DraftCopy draft, SourceLock hold) {
        return database.one(Sql.of("select count(*) from ? m", draft.ids(IdKind.TABLE)), row -> row.getLong(0))
                .chain(total -> hold.exportSnapshot().map(snapshot -> new Run(job, draft, hold, snapshot, total)))
                .chain(run -> Repeat.until(run::next));
    }

    private Uni<Long> requireUnfinished(DraftCopy draft) {
        return drafts.hold(draft.id(), draft.source()::missing);
    }

    /** One pass over a draft's tables. */
    private final class Run {
        private final Job job;
        private final DraftCopy draft;
        private final SourceLock hold;
        private final Sql snapshot;
        private final long total;
        private final LockBatches batches = new LockBatches();
        private long done;
        private long lastTable;

        Run(Job job, DraftCopy draft, SourceLock hold, Sql snapshot, long total) {
            this.job = job;
            this.draft = draft;
            this.hold = hold;
            this.snapshot = snapshot;
            this.total = total;
        }

        /** Gives true if no table was left. */
        Uni<Boolean> next() {
            return nextTables()
                    .call(next -> batches.run(next, this::copyBatch))
                    .invoke(next -> next.forEach(table -> lastTable = table.id()))
                    .invoke(next -> done += next.size())
                    .call(hold::confirm)
                    .call(() -> job.progress(done, total))
                    .map(next -> next.isEmpty() || done == total);
        }

        private Uni<Void> copyBatch(List<TableCopier.Original> batch) {
            return database.transaction(() -> database.executeOnce(Sql.script(snapshot, CatalogCopier.BY_INDEX))
                    .chain(() -> requireUnfinished(draft))
                    .chain(() -> tables.copy(draft, batch)));
        }

        private Uni<List<TableCopier.Original>> nextTables() {
            Sql query = Sql.of(
                    """
                    select original, row_count from (
                        select *, sum(items) over earlier - items as items_before, sum(row_count) over earlier - row_count as rows_before
                        from (select original from ? m where original > ? order by original limit ?) next,
                            lateral (select count(*) as items from catalog.copied_id where application_id = ? and table_id = next.original) a,
                            lateral (select coalesce(sum(delta), 0)::bigint as row_count from data.row_count where table_id = next.original) b
                        window earlier as (order by original)) weighed
                    where items_before < ? and rows_before < ? order by original""",
                    draft.ids(IdKind.TABLE),
                    lastTable,
                    LockBatches.FITTING,
                    draft.id(),
                    Sql.literal(ITEMS_PER_BATCH),
                    Sql.literal(ROWS_PER_BATCH));
            return database.list(query, row -> new TableCopier.Original(row.getLong(0), row.getLong(1)));
        }
    }
}
