package dev.rowhouse.rows.importing;

import static java.util.stream.Collectors.toMap;

import dev.rowhouse.model.id.FieldId;
import dev.rowhouse.model.id.TableId;
import dev.rowhouse.model.sql.Sql;
import dev.rowhouse.model.table.TableModel;
import dev.rowhouse.platform.Async;
import dev.rowhouse.platform.action.Action;
import dev.rowhouse.platform.caller.Caller;
import dev.rowhouse.platform.database.Database;
import dev.rowhouse.platform.job.Job;
import dev.rowhouse.platform.permission.Operation;
import dev.rowhouse.rows.load.JobProgress;
import dev.rowhouse.rows.table.OpenTable;
import dev.rowhouse.rows.table.TableAccess;
import dev.rowhouse.rows.write.BulkRows;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Imports into a table that exists: in one transaction, during which rows can be edited but fields cannot. */
@Singleton
record ExistingTableImporter(Database database, TableAccess tables, BulkRows bulk, ImportRowsActionType action) {
    /** More new rows than this get no events, and so no entry in their history, unless someone needs the events. */
    private static final long MOST_ROWS_WITH_EVENTS = 10_000;

    Uni<TableModel> admit(Caller caller, TableId id) {
        return tables.inTransaction(caller, Operation.IMPORT_ROWS, id, table -> Async.item(table.model()));
    }

    Uni<ImportPlan> plan(TableModel table, ImportSource source) {
        Sql members = Sql.of("""
                select lower(called), min(user_id) from permissions.workspace_members, unnest(array[name, email]) called
                where workspace_id = ? group by 1 having count(distinct user_id) = 1""", table.workspaceId());
        return database.list(members, row -> Map.entry(row.getString(0), row.getLong(1)))
                .map(found -> found.stream().collect(toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .chain(byName -> Async.onWorker(() -> source.into(table, byName)));
    }

    Uni<Void> fill(Job job, JobProgress progress, TableId id, ImportSource source) {
        return database.withSavepoints(() -> fillInTransaction(job, progress, id, source));
    }

    /** Access is checked again at the end, since an import can take minutes. */
    private Uni<Void> fillInTransaction(Job job, JobProgress progress, TableId id, ImportSource source) {
        return tables.inTransaction(
                job.caller(),
                Operation.IMPORT_ROWS,
                id,
                table -> plan(table.model(), source)
                        .call(plan -> Async.forEach(
                                needs(plan),
                                operation -> tables.inTransaction(job.caller(), operation, id, Async::item)))
                        .chain(plan ->
                                needsEvents(table, plan).chain(withEvents -> write(table, plan, progress, withEvents)))
                        .call(() -> admit(job.caller(), id))
                        .chain(report -> job.finish(Map.of("report", report))));
    }

    private Uni<ImportReport.Summary> write(
            OpenTable table, ImportPlan plan, JobProgress progress, boolean withEvents) {
        ImportParts parts = new ImportParts(database, UUID.randomUUID());
        ImportRun batches = new ImportRun(plan, table.model(), progress);
        RowMatcher matching = new RowMatcher(database, table, plan.match());
        ImportWriter writing = new ImportWriter(database, bulk, table, plan, parts, withEvents);
        List<FieldId> filled = withEvents
                ? List.of()
                : plan.targets().stream().map(target -> target.field().id()).toList();
        return bulk.asOneChange(
                table,
                () -> matching.prepare()
                        .chain(() -> batches.run(
                                batch -> matching.find(batch).chain(() -> writing.write(batch, batches.report())))),
                event -> event.as(
                        Action.onTable(action, table.id()).about(table.model().name()),
                        new ImportRowsActionType.Imported(table.id(), parts.importId(), filled)));
    }

    /** Webhooks are made from events, and so is what the other end of a link learns. */
    private Uni<Boolean> needsEvents(OpenTable table, ImportPlan plan) {
        if (plan.rows() <= MOST_ROWS_WITH_EVENTS
                || plan.targets().stream()
                        .anyMatch(target -> target.field().link().isPresent())) {
            return Async.item(true);
        }
        // A new tenant has no such view until actions-service first touches it.
        return database.one(Sql.of("select to_regclass('actions.watched_tables') is null"), row -> row.getBoolean(0))
                .chain(unknown -> unknown
                        ? Async.item(true)
                        : database.one(
                                Sql.of(
                                        "select exists (select from actions.watched_tables where table_id = ?)",
                                        table.id().value()),
                                row -> row.getBoolean(0)));
    }

    private static List<Operation> needs(ImportPlan plan) {
        return plan.match().keys().isEmpty()
                ? List.of(Operation.CREATE_ROW)
                : List.of(Operation.CREATE_ROW, Operation.UPDATE_ROW);
    }
}
