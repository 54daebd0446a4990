package dev.rowhouse.schema.copy;

import dev.rowhouse.model.id.IdKind;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Scope;
import dev.rowhouse.schema.catalog.Application;
import dev.rowhouse.schema.kind.CatalogKinds;
import dev.rowhouse.schema.kind.CopySource;
import dev.rowhouse.schema.kind.DraftCopy;
import dev.rowhouse.schema.kind.IdMap;
import dev.rowhouse.schema.kind.TableCopy;
import dev.rowhouse.schema.storage.LockBatches;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Copies a table or a database of any size. It builds a {@link DraftCopy} out of sight: first the whole catalog, then a
 * batch of tables to a transaction, each from the same snapshot of the source. One last transaction makes the draft what
 * the job wanted. A run that does not get there leaves only a draft, which is dropped.
 */
@Singleton
public final class Copier {
    /** A batch ends once it has this many fields, options, views and their parts, which are held in memory, or rows. */
    private static final int ITEMS_PER_BATCH = 5_000;

    private static final int ROWS_PER_BATCH = 100_000;

    /** Postgres has no statistics on the ids that were just made, and must not be tempted to scan them for each row. */
    private static final Sql BY_INDEX = Sql.of("set local enable_seqscan = off; set local statement_timeout = '2h'");

    private final Database database;
    private final CatalogKinds kinds;
    private final Drafts drafts;

    Copier(Database database, CatalogKinds kinds, Drafts drafts) {
        this.database = database;
        this.kinds = kinds;
        this.drafts = drafts;
    }

    /** @param complete calls {@link #publish} */
    public Uni<Void> copy(Job job, CopySource source, Function<DraftCopy, Uni<?>> complete) {
        return drafts.building(
                job,
                () -> SourceLock.during(
                        List.of(source.scope().databaseId()),
                        lock -> start(job, source)
                                .call(draft -> fill(job, draft, lock))
                                .call(draft -> source.isTable()
                                        ? Async.done()
                                        : kinds.each(kind -> kind.finishDatabaseCopy(draft)))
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
                        .chain(() -> drafts.hold(draft.id(), source::missing))
                        .call(show)
                        .chain(() -> drafts.end(draft.id())));
    }

    private Uni<DraftCopy> start(Job job, CopySource source) {
        return database.transaction(() -> database.executeOnce(
                        Sql.script(BY_INDEX, Sql.of("set local plan_cache_mode = force_custom_plan")))
                .chain(() -> lockCatalog(source))
                .chain(() -> drafts.start(job, source.scope().workspaceId(), source.belongsTo()))
                .map(id -> new DraftCopy(id, source, job.caller()))
                .call(draft -> Async.forEach(kinds.collect(kind -> kind.startCopy(draft)), database::execute)));
    }

    /** Every change to the catalog takes this row's lock, so the statements that follow all see the same. */
    private Uni<Long> lockCatalog(CopySource source) {
        Scope scope = source.scope();
        Sql table = source.isTable()
                ? Sql.of("exists (select from catalog.user_table where id = ? and state = 'LIVE')", scope.tableId())
                : Sql.TRUE;
        Sql lock = Sql.of(
                "select id from catalog.application where id = ? and state in ('LIVE', 'HIDDEN') and ? for share",
                scope.databaseId(),
                table);
        return database.find(lock, row -> row.getLong(0)).map(found -> found.orElseThrow(source::missing));
    }

    /** The snapshot is taken once the draft's catalog has committed, so that the batches see it. */
    private Uni<Void> fill(Job job, DraftCopy draft, SourceLock lock) {
        return database.one(Sql.of("select count(*) from ? m", draft.ids(IdKind.TABLE)), row -> row.getLong(0))
                .chain(total ->
                        lock.exportSnapshot().map(snapshot -> new TableBatches(job, draft, lock, snapshot, total)))
                .chain(batches -> Async.repeatUntil(batches::next));
    }

    private record SourceTableSize(long id, long rowCount) {
        TableCopy pairedBy(IdMap ids) {
            return new TableCopy(
                    new TableId(id),
                    new TableId(ids.get(IdKind.TABLE, id)),
                    rowCount,
                    new ArrayList<>(),
                    new ArrayList<>());
        }
    }

    /** Goes through a draft's tables in the order of their ids. */
    private final class TableBatches {
        private final Job job;
        private final DraftCopy draft;
        private final SourceLock lock;
        private final Sql snapshot;
        private final long total;
        private final LockBatches batches = new LockBatches();
        private long done;
        private long lastTable;

        TableBatches(Job job, DraftCopy draft, SourceLock lock, Sql snapshot, long total) {
            this.job = job;
            this.draft = draft;
            this.lock = lock;
            this.snapshot = snapshot;
            this.total = total;
        }

        /** Gives true if no table was left. */
        Uni<Boolean> next() {
            return nextTables()
                    .call(next -> batches.run(next, this::copyBatch))
                    .invoke(next -> next.forEach(table -> lastTable = table.id()))
                    .invoke(next -> done += next.size())
                    .call(lock::confirm)
                    .call(() -> job.progress(done, total))
                    .map(next -> next.isEmpty() || done == total);
        }

        private Uni<Void> copyBatch(List<SourceTableSize> batch) {
            return database.transaction(() -> database.executeOnce(Sql.script(snapshot, BY_INDEX))
                    .chain(() -> drafts.hold(draft.id(), draft.source()::missing))
                    .chain(() -> idsFor(
                            Sql.ids(batch.stream().map(SourceTableSize::id).toList())))
                    .chain(ids -> copyTables(
                            ids,
                            batch.stream().map(table -> table.pairedBy(ids)).toList())));
        }

        private Uni<Void> copyTables(IdMap ids, List<TableCopy> tables) {
            return kinds.each(kind -> kind.copyTables(draft, ids, tables));
        }

        /** The ids of all that is in these tables, of the tables and views that their links lead to, and of the options that they look up. */
        private Uni<IdMap> idsFor(Sql tables) {
            Sql known =
                    Sql.of("select kind, original, copy from catalog.copied_id where application_id = ?", draft.id());
            Sql query = Sql.of("""
                    ? and table_id = any(?)
                    union all ? and kind in ('TABLE', 'VIEW')
                        and table_id = any(array(select linked_table_id from catalog.field where table_id = any(?)))
                    union all ? and kind = 'SELECT_OPTION' and table_id = any(array(
                        select source_table_id from catalog.table_dependencies where table_id = any(?) and not labels_only))""", known, tables, known, tables, known, tables);
            IdMap ids = new IdMap();
            return database.list(query, row -> ids.put(row.getString(0), row.getLong(1), row.getLong(2)))
                    .replaceWith(ids);
        }

        private Uni<List<SourceTableSize>> nextTables() {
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
            return database.list(query, row -> new SourceTableSize(row.getLong(0), row.getLong(1)));
        }
    }
}
